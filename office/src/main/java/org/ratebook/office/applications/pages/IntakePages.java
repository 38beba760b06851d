package org.ratebook.office.applications.pages;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.applications.ApplicantRules;
import org.ratebook.engine.book.Book;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Contact;
import org.ratebook.office.accounts.NewAccount;
import org.ratebook.office.applications.Application;
import org.ratebook.office.applications.ApplicationQuestions;
import org.ratebook.office.applications.Applications;
import org.ratebook.office.applications.NewApplication;
import org.ratebook.office.applications.sql.ApplicationStore;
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
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The pages on which an application is taken and amended, and a notice of changed equipment is recorded. */
@Controller
@Requires(Permission.SERVE_CUSTOMERS)
record IntakePages(
        Applications applications,
        ApplicationStore store,
        TariffLibrary library,
        Accounts accounts,
        OfficeClock clock) {
    private static final String PAGE = "/applications/{id}";

    @GetMapping("/applications/new/{book}")
    ModelAndView blank(@PathVariable String book, @RequestParam(required = false) @Nullable String account) {
        Book chosen = library.book(book);
        return Pages.show("applications/new")
                .addObject("book", chosen)
                .addObject("questions", ApplicationQuestions.of(chosen))
                .addObject("account", Optional.ofNullable(account).map(accounts::get));
    }

    record CustomerForm(
            String name,
            @Nullable String jointHolder,
            AccountClass accountClass,
            @Nullable String mailingAddress,
            @Nullable String phone,
            @Nullable String email,
            @Nullable String earlierAccount) {}

    @PostMapping("/applications/new/{book}")
    ModelAndView take(@PathVariable String book, @Form CustomerForm who, @Form Application.Details details) {
        var contact = new Contact(
                Objects.requireNonNullElse(who.mailingAddress(), details.address()), who.phone(), who.email(), false);
        var customer = new NewAccount(null, who.name(), who.jointHolder(), who.accountClass(), contact);
        return taken(new NewApplication(book, null, customer, who.earlierAccount(), details));
    }

    @PostMapping("/applications/new/{book}/{account}")
    ModelAndView takeForAccount(
            @PathVariable String book, @PathVariable String account, @Form Application.Details details) {
        return taken(new NewApplication(book, account, null, null, details));
    }

    @GetMapping(PAGE + "/amend")
    ModelAndView amend(@PathVariable long id) {
        Application application = store.get(id);
        Book book = library.book(application.book());
        return Pages.show("applications/amend")
                .addObject("application", application)
                .addObject("book", book)
                .addObject("questions", ApplicationQuestions.of(book))
                .addObject("details", store.details(application));
    }

    @PostMapping(PAGE + "/amend")
    ModelAndView amend(@PathVariable long id, @Form Application.Details details) {
        applications.amend(id, details);
        return Pages.done("The application is amended.", PAGE, id);
    }

    @GetMapping(PAGE + "/equipment/{kind}")
    ModelAndView equipment(@PathVariable long id, @PathVariable String kind) {
        Application application = store.get(id);
        Book book = library.book(application.book());
        return Pages.show("applications/equipment")
                .addObject("application", application)
                .addObject("kind", kind)
                .addObject("label", ApplicantRules.equipment(book, kind).label())
                .addObject("questions", ApplicantRules.equipmentQuestions(book, kind));
    }

    @PostMapping(PAGE + "/equipment")
    ModelAndView addEquipment(@PathVariable long id, @Form Application.Apparatus piece) {
        applications.addEquipment(id, piece);
        return Pages.done("Added " + piece.name() + ".", PAGE, id);
    }

    @PostMapping(PAGE + "/equipment/{piece}/remove")
    ModelAndView removeEquipment(@PathVariable long id, @PathVariable long piece) {
        applications.removeEquipment(id, piece);
        return Pages.done("Removed.", PAGE, id);
    }

    @PostMapping("/accounts/{number}/equipment-notices")
    ModelAndView notice(@PathVariable String number, @Form Applications.NewEquipmentNotice notice) {
        return Pages.done(
                "Recorded. "
                        + applications
                                .recordEquipmentNotice(number, notice, clock.today())
                                .timeliness() + ".",
                "/accounts/{number}/applications",
                number);
    }

    private ModelAndView taken(NewApplication request) {
        Application application = applications.take(request, clock.today());
        return Pages.done(
                "The application is taken, on account " + application.account() + ".", PAGE, application.id());
    }
}
