package org.ratebook.office.deposits.pages;

import java.util.UUID;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.DepositDemands;
import org.ratebook.office.deposits.DepositReturns;
import org.ratebook.office.deposits.DepositState;
import org.ratebook.office.deposits.DepositView;
import org.ratebook.office.deposits.NewSecurity;
import org.ratebook.office.deposits.SecurityDeposits;
import org.ratebook.office.deposits.files.DepositPdfs;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.payments.CounterPayment;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Reason;
import org.ratebook.office.platform.web.Show;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/deposits")
@Requires(Permission.VIEW)
record DepositPages(
        DepositStore store,
        SecurityDeposits deposits,
        DepositDemands demands,
        DepositReturns returns,
        DepositPdfs pdfs,
        AccountFrames frames,
        OfficeClock clock) {

    @GetMapping
    @MenuItem(section = Section.COLLECTIONS, order = 50, label = "Deposits")
    ModelAndView list(@RequestParam(defaultValue = "held") String state, Paging paging) {
        DepositState shown = Words.parse(DepositState.class, state);
        return Pages.show("deposits/list", "state", shown, "deposits", store.in(shown, paging));
    }

    @GetMapping("/{id}")
    ModelAndView show(@PathVariable long id) {
        DepositView view = deposits.view(id, clock.today());
        return Pages.show("deposits/deposit")
                .addObject("frame", frames.of(view.deposit().account(), "credit"))
                .addObject("view", view)
                .addObject("reference", UUID.randomUUID());
    }

    @GetMapping("/{id}/pdf")
    ResponseEntity<byte[]> print(@PathVariable long id) {
        return pdfs.download(id);
    }

    @PostMapping("/{id}/ask")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView ask(@PathVariable long id, @Form DepositDemands.Asking asking) {
        Deposit deposit = demands.ask(id, asking.inputs(), asking.onNextBill(), clock.today());
        return done(
                deposit.state() == DepositState.DUE
                        ? "The deposit is due. Print its notice for the customer."
                        : "Enough is held already.",
                deposit);
    }

    @PostMapping("/{id}/payments")
    @Requires(Permission.TAKE_PAYMENTS)
    ModelAndView pay(@PathVariable long id, @Form CounterPayment payment) {
        return done(
                Show.money(payment.amount()) + " taken toward the deposit.", deposits.pay(id, payment, clock.today()));
    }

    @PostMapping("/{id}/security")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView secure(@PathVariable long id, @Form NewSecurity security) {
        return done("Security accepted.", deposits.secure(id, security, clock.today()));
    }

    @PostMapping("/{id}/waive")
    @Requires(Permission.APPROVE)
    ModelAndView waive(@PathVariable long id, @Form Reason why) {
        return done("Deposit waived.", deposits.waive(id, why.reason(), clock.today()));
    }

    @PostMapping("/{id}/return")
    @Requires(Permission.APPROVE)
    ModelAndView giveBack(@PathVariable long id, @Form Reason why) {
        return done("Deposit returned.", returns.returnEarly(id, why.reason(), clock.today()));
    }

    @PostMapping("/{id}/resize")
    @Requires(Permission.APPROVE)
    ModelAndView resize(@PathVariable long id, @Form SecurityDeposits.Estimates estimates) {
        return done("Deposit sized again.", deposits.resize(id, estimates.inputs(), clock.today()));
    }

    @PostMapping("/{id}/deduct")
    @Requires(Permission.APPROVE)
    ModelAndView deduct(@PathVariable long id) {
        return done("Overdue bills taken from the deposit.", deposits.deduct(id, clock.today()));
    }

    private static ModelAndView done(String message, Deposit deposit) {
        return Pages.done(message, "/deposits/{id}", deposit.id());
    }
}
