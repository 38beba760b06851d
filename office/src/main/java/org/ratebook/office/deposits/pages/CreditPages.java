package org.ratebook.office.deposits.pages;

import java.util.UUID;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.pages.AccountFrame;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.deposits.AccountCredit;
import org.ratebook.office.deposits.CreditChecks;
import org.ratebook.office.deposits.StaffMarks;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/accounts/{number}/credit")
@Requires(Permission.SERVE_CUSTOMERS)
record CreditPages(
        Accounts accounts,
        AccountFrames frames,
        TariffLibrary library,
        AccountCredit credit,
        CreditChecks checks,
        StaffMarks marks,
        OfficeClock clock) {
    private static final String TAB = "/accounts/{number}/credit";

    @GetMapping
    @Requires(Permission.VIEW)
    ModelAndView tab(@PathVariable String number) {
        AccountFrame frame = frames.of(number, "credit");
        return Pages.show("deposits/credit")
                .addObject("frame", frame)
                .addObject("view", credit.view(frame.account(), clock.today()))
                .addObject("kinds", StaffMarks.KINDS);
    }

    @GetMapping("/check")
    ModelAndView form(@PathVariable String number, @RequestParam String book) {
        AccountFrame frame = frames.of(number, "credit");
        return Pages.show("deposits/check")
                .addObject("frame", frame)
                .addObject("book", library.book(book))
                .addObject("questions", checks.questions(library.book(book)))
                .addObject("figures", credit.figures(frame.account(), book, clock.today()))
                .addObject("reference", UUID.randomUUID());
    }

    @PostMapping("/check")
    ModelAndView check(@PathVariable String number, @Form AccountCredit.Check check) {
        return credit.check(accounts.get(number), check, clock.today())
                .map(deposit ->
                        Pages.done("Credit is not established, so a deposit is due.", "/deposits/{id}", deposit.id()))
                .orElseGet(() -> Pages.done("Credit checked. No further deposit is due.", TAB, number));
    }

    @PostMapping("/marks")
    ModelAndView mark(@PathVariable String number, @Form StaffMarks.NewMark mark) {
        marks.add(accounts.get(number).id(), mark, clock.today());
        return Pages.done("Added to the credit record.", TAB, number);
    }

    @PostMapping("/marks/{id}/withdraw")
    @Requires(Permission.APPROVE)
    ModelAndView withdraw(@PathVariable String number, @PathVariable long id) {
        marks.withdraw(accounts.get(number).id(), id, clock.today());
        return Pages.done("Taken off the credit record.", TAB, number);
    }
}
