package org.ratebook.office.autopay.pages;

import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.pages.AccountFrame;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.autopay.Authorizations;
import org.ratebook.office.autopay.AutopaySettings;
import org.ratebook.office.autopay.DueDebits;
import org.ratebook.office.autopay.StaffAuthorization;
import org.ratebook.office.autopay.sql.AuthorizationStore;
import org.ratebook.office.autopay.sql.DebitStore;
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
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.SERVE_CUSTOMERS)
record AuthorizationPages(
        Accounts accounts,
        AccountFrames frames,
        Authorizations authorizations,
        DueDebits due,
        AuthorizationStore store,
        DebitStore debits,
        AutopaySettings settings,
        OfficeClock clock) {
    private static final String TAB = "/accounts/{number}/bank-debit";

    @GetMapping(TAB)
    @Requires(Permission.VIEW)
    ModelAndView tab(@PathVariable String number, Paging paging) {
        AccountFrame frame = frames.of(number, AutopayOnAccount.TAB);
        long id = frame.account().id();
        return Pages.show("autopay/account")
                .addObject("frame", frame)
                .addObject("authorizations", store.of(id))
                .addObject("coming", due.coming(id, clock.today()))
                .addObject("debits", debits.ofAccount(id, paging));
    }

    @GetMapping(TAB + "/new")
    ModelAndView form(@PathVariable String number) {
        return Pages.show("autopay/authorize")
                .addObject("frame", frames.of(number, AutopayOnAccount.TAB))
                .addObject("wording", settings.wording())
                .addObject("setUp", settings.isSetUp());
    }

    @PostMapping(TAB + "/new")
    ModelAndView authorize(@PathVariable String number, @Form StaffAuthorization form) {
        form.recordFor(accounts.get(number), authorizations, clock.today());
        return Pages.done("Autopay is set up.", TAB, number);
    }

    @PostMapping(TAB + "/end")
    ModelAndView end(@PathVariable String number, @Form Reason form) {
        authorizations.end(accounts.get(number), form.reason(), clock.today());
        return Pages.done("Autopay has ended.", TAB, number);
    }

    @PostMapping("/bank-debit/bills/{id}/skip")
    ModelAndView skip(@PathVariable long id) {
        return Pages.done(
                "Bill " + id + " will not be debited.", TAB, due.skip(id).account());
    }
}
