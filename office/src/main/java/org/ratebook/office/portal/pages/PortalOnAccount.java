package org.ratebook.office.portal.pages;

import java.util.List;
import java.util.Map;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountLinks;
import org.ratebook.office.accounts.pages.AccountPanel;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.portal.PortalEnrollment;
import org.ratebook.office.portal.rules.SignUpCodes;
import org.ratebook.office.portal.sql.CustomerRequestStore;
import org.ratebook.office.portal.sql.LoginStore;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** The portal's part of the staff's account page: who is signed up, and what they have asked. */
@Controller
@Order(90)
@Requires(Permission.SERVE_CUSTOMERS)
record PortalOnAccount(
        Accounts accounts,
        PortalEnrollment enrollment,
        LoginStore store,
        CustomerRequestStore requests,
        OfficeClock clock)
        implements AccountExtension {

    @Override
    public List<AccountPanel> panels(Account account) {
        return List.of(
                new AccountPanel("portal/panel", Map.of("account", account, "enrolled", store.enrolled(account))));
    }

    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        return requests.newest(account, limit).stream()
                .map(request -> new TimelineEntry(
                        request.madeOn(),
                        "Portal request: " + request.kind().label(),
                        request.summary()
                                + (request.answer() == null ? " Not yet answered." : " Answer: " + request.answer()),
                        null,
                        request.answer() == null ? RequestQueueRoutes.PATH : null))
                .toList();
    }

    @PostMapping("/accounts/{number}/portal/code")
    ModelAndView issueCode(@PathVariable String number) {
        String code = enrollment.issueCode(accounts.get(number), clock.today());
        return Pages.done(
                "The new sign-up code is %s. It works once, for %d days.".formatted(code, SignUpCodes.DAYS_GOOD),
                AccountLinks.to(number));
    }

    @PostMapping("/accounts/{number}/portal/{login}/remove")
    ModelAndView remove(@PathVariable String number, @PathVariable long login) {
        enrollment.remove(accounts.get(number), login);
        return Pages.done("They can no longer see this account.", AccountLinks.to(number));
    }
}
