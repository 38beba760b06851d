package org.ratebook.office.portal.pages;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Contact;
import org.ratebook.office.autopay.Authorizations;
import org.ratebook.office.autopay.AutopaySettings;
import org.ratebook.office.autopay.NewAuthorization;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.OpenRoute;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.portal.CustomerRequests;
import org.ratebook.office.portal.CustomerVisit;
import org.ratebook.office.portal.Login;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** How a customer gets bills and pays them. */
@Controller
@RequestMapping(CustomerVisit.PATH)
@OpenRoute(CustomerVisit.GUARD)
record PreferencePages(
        Accounts accounts, Authorizations authorizations, AutopaySettings autopaySettings, OfficeClock clock) {

    @GetMapping("/settings")
    ModelAndView settings(CustomerVisit visit) {
        return visit.page(
                "portal/settings",
                "debit",
                authorizations.inForce(visit.account().id()).orElse(null),
                "debitOffered",
                autopaySettings.isSetUp());
    }

    @GetMapping("/paperless")
    ModelAndView paperlessPage(CustomerVisit visit) {
        return visit.page("portal/paperless");
    }

    record Delivery(
            boolean paperless,
            @Nullable String email,
            @Nullable String phone) {}

    @PostMapping("/paperless")
    ModelAndView setDelivery(CustomerVisit visit, @Form Delivery form) {
        CustomerRequests.checkLength("phone", form.phone());
        String email = form.email() == null ? null : Login.checked(form.email());
        accounts.changeContact(
                visit.account().number(),
                new Contact(visit.account().mailingAddress(), form.phone(), email, form.paperless()));
        return Pages.done(
                form.paperless()
                        ? "Your bills will come by e-mail to " + email + "."
                        : "Your bills will come on paper.",
                visit.to("/settings"));
    }

    @GetMapping("/bank-debit")
    ModelAndView debitPage(CustomerVisit visit) {
        return visit.page(
                "portal/autopay",
                "debit",
                authorizations.inForce(visit.account().id()).orElse(null),
                "wording",
                autopaySettings.isSetUp() ? autopaySettings.wording() : null);
    }

    @PostMapping("/bank-debit")
    ModelAndView authorize(CustomerVisit visit, @Form NewAuthorization form, HttpServletRequest request) {
        if (!autopaySettings.isSetUp()) {
            throw new Refusal("We do not offer autopay yet.", "Please pay in another way.");
        }
        String evidence = "Portal, signed in as " + visit.login().email() + " from " + request.getRemoteAddr();
        authorizations.record(visit.account(), form, evidence, clock.today());
        return Pages.done(
                "Autopay is set up. Anything already past due must still be paid in another way.",
                visit.to("/bank-debit"));
    }

    @PostMapping("/bank-debit/end")
    ModelAndView endDebit(CustomerVisit visit) {
        authorizations.end(visit.account(), "Ended by the customer in the portal", clock.today());
        return Pages.done(
                "Autopay has ended. A debit already sent to the bank will still go through.", visit.to("/settings"));
    }
}
