package org.ratebook.office.portal;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Contact;
import org.ratebook.office.bankdebit.Authorizations;
import org.ratebook.office.bankdebit.DebitSettings;
import org.ratebook.office.bankdebit.NewAuthorization;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.OpenRoute;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** How a customer gets bills and pays them. */
@Controller
@RequestMapping(Visit.PATH)
@OpenRoute(Visit.GUARD)
class ChoicePages {
    private final Accounts accounts;
    private final Authorizations authorizations;
    private final DebitSettings debitSettings;
    private final OfficeClock clock;

    ChoicePages(Accounts accounts, Authorizations authorizations, DebitSettings debitSettings, OfficeClock clock) {
        this.accounts = accounts;
        this.authorizations = authorizations;
        this.debitSettings = debitSettings;
        this.clock = clock;
    }

    @GetMapping("/settings")
    ModelAndView settings(Visit visit) {
        return Pages.show(
                "portal/settings",
                "visit",
                visit,
                "debit",
                authorizations.inForce(visit.account().id()).orElse(null),
                "debitOffered",
                debitSettings.isSetUp());
    }

    @GetMapping("/paperless")
    ModelAndView paperlessPage(Visit visit) {
        return Pages.show("portal/paperless", "visit", visit);
    }

    record Delivery(
            boolean paperless,
            @Nullable String email,
            @Nullable String phone) {}

    @PostMapping("/paperless")
    ModelAndView setDelivery(Visit visit, @Form Delivery form) {
        CustomerRequests.brief("phone", form.phone());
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
    ModelAndView debitPage(Visit visit) {
        return Pages.show(
                "portal/bankDebit",
                "visit",
                visit,
                "debit",
                authorizations.inForce(visit.account().id()).orElse(null),
                "wording",
                debitSettings.isSetUp() ? debitSettings.wording() : null);
    }

    @PostMapping("/bank-debit")
    ModelAndView authorize(Visit visit, @Form NewAuthorization form, HttpServletRequest request) {
        if (!debitSettings.isSetUp()) {
            throw new Refusal("We do not offer bank debit yet.", "Please pay in another way.");
        }
        String evidence = "Portal, signed in as " + visit.login().email() + " from " + request.getRemoteAddr();
        authorizations.record(visit.account(), form, evidence, clock.today());
        return Pages.done(
                "Bank debit is set up. Anything already past due must still be paid in another way.",
                visit.to("/bank-debit"));
    }

    @PostMapping("/bank-debit/end")
    ModelAndView endDebit(Visit visit) {
        authorizations.end(visit.account(), "Ended by the customer in the portal", clock.today());
        return Pages.done(
                "Bank debit has ended. A debit already sent to the bank will still go through.", visit.to("/settings"));
    }
}
