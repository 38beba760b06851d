package org.ratebook.office.applications.pages;

import java.util.List;
import org.ratebook.engine.book.Book;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.pages.AccountFrame;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.applications.Application;
import org.ratebook.office.applications.ApplicationAssessment;
import org.ratebook.office.applications.ApplicationAssessments;
import org.ratebook.office.applications.ApplicationDecisions;
import org.ratebook.office.applications.ApplicationQuestions;
import org.ratebook.office.applications.ServiceConnections;
import org.ratebook.office.applications.files.ApplicationPdfs;
import org.ratebook.office.applications.sql.ApplicationStore;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Reason;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** The pages on which applications are followed and decided. */
@Controller
@Requires(Permission.SERVE_CUSTOMERS)
record ApplicationPages(
        ApplicationStore store,
        ApplicationAssessments assessments,
        ApplicationDecisions decisions,
        ServiceConnections connections,
        ApplicationPdfs pdfs,
        TariffLibrary library,
        Services services,
        AccountFrames frames,
        OfficeClock clock) {
    private static final String PAGE = "/applications/{id}";

    @GetMapping("/applications")
    @Requires(Permission.VIEW)
    @MenuItem(section = Section.CUSTOMERS, order = 15, label = "Applications")
    ModelAndView list(Paging paging) {
        return Pages.show("applications/list", "applications", store.list(paging), "books", books());
    }

    @GetMapping("/accounts/{number}/applications")
    @Requires(Permission.VIEW)
    ModelAndView ofAccount(@PathVariable String number) {
        AccountFrame frame = frames.of(number, "applications");
        long id = frame.account().id();
        return Pages.show("applications/account")
                .addObject("frame", frame)
                .addObject("applications", store.ofAccount(id))
                .addObject("books", books())
                .addObject("notices", store.equipmentNotices(id))
                .addObject("services", services.ofAccount(id));
    }

    @GetMapping(PAGE)
    @Requires(Permission.VIEW)
    ModelAndView show(@PathVariable long id) {
        ApplicationAssessment assessment = assessments.of(id, clock.today());
        Application application = assessment.application();
        return Pages.show("applications/application")
                .addObject("assessment", assessment)
                .addObject("book", library.book(application.book()))
                .addObject("deposits", pdfs.depositsOf(application));
    }

    @GetMapping(PAGE + "/print")
    @Requires(Permission.VIEW)
    ResponseEntity<byte[]> print(@PathVariable long id) {
        return Downloads.pdf("application-" + id + ".pdf", pdfs.pdf(id, clock.today()));
    }

    @GetMapping(PAGE + "/approve/{schedule}")
    ModelAndView approval(@PathVariable long id, @PathVariable String schedule) {
        Application application = store.get(id);
        Book book = library.book(application.book());
        return Pages.show("applications/approve")
                .addObject("application", application)
                .addObject("schedule", schedule)
                .addObject("name", book.schedule(schedule).name())
                .addObject("inputs", ApplicationQuestions.ofSchedule(book, schedule));
    }

    @PostMapping(PAGE + "/approve")
    ModelAndView approve(@PathVariable long id, @Form Application.Approval approval) {
        decisions.approve(id, approval, clock.today());
        return Pages.done("The application is approved.", PAGE, id);
    }

    @PostMapping(PAGE + "/confirm")
    ModelAndView confirm(@PathVariable long id, @Form ApplicationDecisions.Clearing clearing) {
        decisions.confirm(id, clearing, clock.today());
        return Pages.done("Confirmed.", PAGE, id);
    }

    @PostMapping(PAGE + "/waive")
    @Requires(Permission.APPROVE)
    ModelAndView waive(@PathVariable long id, @Form ApplicationDecisions.Clearing clearing) {
        decisions.waive(id, clearing, clock.today());
        return Pages.done("The exception is on record.", PAGE, id);
    }

    @PostMapping(PAGE + "/connection")
    ModelAndView order(@PathVariable long id, @Form ServiceConnections.Booking booking) {
        FieldOrder order = connections.order(id, booking, clock.today());
        return Pages.done(
                "The connection is ordered. Completing the order starts the service.",
                "/field-orders/{id}",
                order.id());
    }

    @PostMapping(PAGE + "/refuse")
    ModelAndView refuse(@PathVariable long id) {
        decisions.refuse(id, clock.today());
        return Pages.done("Refused. Print the application to give the applicant the reasons.", PAGE, id);
    }

    @PostMapping(PAGE + "/withdraw")
    ModelAndView withdraw(@PathVariable long id, @Form Reason form) {
        decisions.withdraw(id, form.reason(), clock.today());
        return Pages.done("The application is withdrawn.", PAGE, id);
    }

    private List<Book> books() {
        TariffCatalog catalog = library.catalog();
        return catalog.ids().stream()
                .map(catalog::book)
                .filter(book -> book.applications() != null)
                .toList();
    }
}
