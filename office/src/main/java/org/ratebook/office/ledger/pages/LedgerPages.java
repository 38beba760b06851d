package org.ratebook.office.ledger.pages;

import java.util.UUID;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.pages.AccountFrame;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.ledger.Adjustments;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.EntryReversal;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.LedgerEntries;
import org.ratebook.office.ledger.LedgerEntry;
import org.ratebook.office.ledger.NewAdjustment;
import org.ratebook.office.ledger.sql.PaymentApplicationStore;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Show;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.VIEW)
record LedgerPages(
        Accounts accounts,
        AccountFrames frames,
        Ledger ledger,
        LedgerEntries entries,
        Balances balances,
        Adjustments adjustments,
        OfficeClock clock,
        PaymentApplicationStore applications) {

    @GetMapping("/accounts/{number}/ledger")
    ModelAndView ledger(@PathVariable String number, Paging paging) {
        AccountFrame frame = frames.of(number, "ledger");
        long id = frame.account().id();
        return Pages.show("ledger/account")
                .addObject("frame", frame)
                .addObject("unpaid", balances.unpaid(id, clock.today()))
                .addObject("entries", entries.of(id, paging));
    }

    @GetMapping("/accounts/{number}/adjust")
    @Requires(Permission.APPROVE)
    ModelAndView adjustment(@PathVariable String number) {
        AccountFrame frame = frames.of(number, "ledger");
        return Pages.show("ledger/adjust")
                .addObject("frame", frame)
                .addObject("unpaid", balances.unpaid(frame.account().id(), clock.today()))
                .addObject("reference", UUID.randomUUID());
    }

    @PostMapping("/accounts/{number}/adjust")
    @Requires(Permission.APPROVE)
    ModelAndView adjust(@PathVariable String number, @Form NewAdjustment adjustment) {
        LedgerEntry entry = adjustments.make(accounts.get(number), adjustment, clock.today());
        return Pages.done(
                "Balance adjusted by " + Show.money(entry.amount()) + ".", "/accounts/{number}/ledger", number);
    }

    @GetMapping("/ledger/entries/{id}")
    ModelAndView entry(@PathVariable long id) {
        LedgerEntry entry = ledger.entry(id);
        ModelAndView page = Pages.show("ledger/entry")
                .addObject("entry", entry)
                .addObject("lines", entries.lines(id))
                .addObject("applied", applications.of(entry))
                .addObject("reversible", Adjustments.mayReverse(entry));
        return entry.accountId() == null ? page : page.addObject("account", accounts.get(entry.accountId()));
    }

    @PostMapping("/ledger/entries/{id}/reverse")
    @Requires(Permission.APPROVE)
    ModelAndView reverse(@PathVariable long id, @Form EntryReversal reversal) {
        adjustments.reverse(id, reversal.date(), reversal.reason(), clock.today());
        return Pages.done("Entry reversed.", "/ledger/entries/{id}", id);
    }
}
