package org.ratebook.office.collections.pages;

import java.util.UUID;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Holders;
import org.ratebook.office.accounts.pages.AccountFrame;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.collections.AssessedCharges;
import org.ratebook.office.collections.BadDebts;
import org.ratebook.office.collections.sql.AssessedChargeStore;
import org.ratebook.office.collections.sql.BadDebtStore;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Reason;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** The money side of an account's Collections tab: fees, waivers, and the handling of a closed account's debt. */
@Controller
@RequestMapping("/accounts/{number}/collections")
@Requires(Permission.APPROVE)
record DebtPages(
        AccountFrames frames,
        Accounts accounts,
        Holders holders,
        AssessedCharges charges,
        BadDebts badDebts,
        OfficeClock clock,
        AssessedChargeStore store,
        BadDebtStore debtStore) {

    private static final String CHARGES = "/accounts/{number}/collections/charges";
    private static final String DEBT = "/accounts/{number}/collections/debt";

    @GetMapping("/charges")
    @Requires(Permission.VIEW)
    ModelAndView charges(@PathVariable String number, Paging paging) {
        AccountFrame frame = frames.of(number, CollectionsOnAccount.TAB);
        long id = frame.account().id();
        return Pages.show("collections/charges", "frame", frame)
                .addObject("charges", store.of(id, paging))
                .addObject("table", charges.table(id, clock.today()))
                .addObject("reference", UUID.randomUUID().toString());
    }

    @PostMapping("/charges")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView charge(@PathVariable String number, @Form AssessedCharges.NewFee fee) {
        return Pages.done(
                "Charged " + charges.charge(fee, clock.today()).amount().display() + ".", CHARGES, number);
    }

    @PostMapping("/charges/{id}/waive")
    ModelAndView waive(@PathVariable String number, @PathVariable long id, @Form Reason why) {
        Money waived = charges.waive(id, why.reason(), clock.today()).amount();
        return Pages.done("Waived " + waived.display() + ".", CHARGES, number);
    }

    @GetMapping("/debt")
    @Requires(Permission.VIEW)
    ModelAndView debt(@PathVariable String number) {
        AccountFrame frame = frames.of(number, CollectionsOnAccount.TAB);
        long id = frame.account().id();
        return Pages.show("collections/debt", "frame", frame)
                .addObject("referrals", debtStore.referrals(id))
                .addObject("others", holders.otherAccounts(id));
    }

    @PostMapping("/transfer")
    ModelAndView transfer(@PathVariable String number, @Form BadDebts.DebtTransfer transfer) {
        badDebts.transfer(accounts.get(number).id(), transfer.to(), clock.today());
        return Pages.done("The balance was moved to account " + transfer.to() + ".", DEBT, number);
    }

    @PostMapping("/referral")
    ModelAndView refer(@PathVariable String number, @Form BadDebts.NewReferral referral) {
        badDebts.refer(accounts.get(number).id(), referral.agency(), clock.today());
        return Pages.done("Referred.", DEBT, number);
    }

    @PostMapping("/recall")
    ModelAndView recall(@PathVariable String number) {
        badDebts.recall(accounts.get(number).id(), clock.today());
        return Pages.done("Recalled.", DEBT, number);
    }

    @PostMapping("/write-off")
    ModelAndView writeOff(@PathVariable String number, @Form Reason why) {
        badDebts.writeOff(accounts.get(number).id(), why.reason(), clock.today());
        return Pages.done("Written off.", DEBT, number);
    }
}
