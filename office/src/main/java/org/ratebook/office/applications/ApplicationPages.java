package org.ratebook.office.applications;

import java.util.List;
import org.ratebook.engine.book.Book;
import org.ratebook.office.accounts.AccountFrame;
import org.ratebook.office.accounts.AccountFrames;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.library.Catalog;
import org.ratebook.office.library.Library;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.NavigationItem;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Reason;
import org.ratebook.office.platform.web.Section;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** The pages on which applications are followed and decided. */
@Controller
@Requires(Permission.SERVE_CUSTOMERS)
class ApplicationPages {
    private static final String PAGE = "/applications/{id}";

    private final ApplicationRows rows;
    private final Appraisals appraisals;
    private final Decisions decisions;
    private final Connections connections;
    private final EquipmentNotices notices;
    private final ApplicationForms forms;
    private final Library library;
    private final Services services;
    private final AccountFrames frames;
    private final OfficeClock clock;

    ApplicationPages(
            ApplicationRows rows,
            Appraisals appraisals,
            Decisions decisions,
            Connections connections,
            EquipmentNotices notices,
            ApplicationForms forms,
            Library library,
            Services services,
            AccountFrames frames,
            OfficeClock clock) {
        this.rows = rows;
        this.appraisals = appraisals;
        this.decisions = decisions;
        this.connections = connections;
        this.notices = notices;
        this.forms = forms;
        this.library = library;
        this.services = services;
        this.frames = frames;
        this.clock = clock;
    }

    @Bean
    static NavigationItem applicationsItem() {
        return new NavigationItem(Section.CUSTOMERS, 15, "Applications", "/applications", Permission.VIEW);
    }

    @GetMapping("/applications")
    @Requires(Permission.VIEW)
    ModelAndView list(Paging paging) {
        return Pages.show("applications/list", "applications", rows.list(paging), "books", books());
    }

    @GetMapping("/accounts/{number}/applications")
    @Requires(Permission.VIEW)
    ModelAndView ofAccount(@PathVariable String number) {
        AccountFrame frame = frames.of(number, "applications");
        long id = frame.account().id();
        return Pages.show(
                "applications/account",
                "frame",
                frame,
                "applications",
                rows.ofAccount(id),
                "books",
                books(),
                "notices",
                notices.of(id),
                "services",
                services.ofAccount(id));
    }

    @PostMapping("/accounts/{number}/equipment-notices")
    ModelAndView notice(@PathVariable String number, @Form EquipmentNotices.Given notice) {
        return Pages.done(
                "Recorded. " + notices.record(number, notice, clock.today()).timeliness() + ".",
                "/accounts/{number}/applications",
                number);
    }

    @GetMapping(PAGE)
    @Requires(Permission.VIEW)
    ModelAndView show(@PathVariable long id) {
        Appraisal appraisal = appraisals.of(id, clock.today());
        Application application = appraisal.application();
        return Pages.show(
                "applications/application",
                "appraisal",
                appraisal,
                "book",
                library.book(application.book()),
                "deposits",
                forms.depositsOf(application));
    }

    @GetMapping(PAGE + "/print")
    @Requires(Permission.VIEW)
    ResponseEntity<byte[]> print(@PathVariable long id) {
        return Downloads.pdf("application-" + id + ".pdf", forms.pdf(id, clock.today()));
    }

    @GetMapping(PAGE + "/approve/{schedule}")
    ModelAndView approval(@PathVariable long id, @PathVariable String schedule) {
        Application application = rows.get(id);
        Book book = library.book(application.book());
        return Pages.show(
                "applications/approve",
                "application",
                application,
                "schedule",
                schedule,
                "name",
                book.schedule(schedule).name(),
                "inputs",
                Questions.ofSchedule(book, schedule));
    }

    @PostMapping(PAGE + "/approve")
    ModelAndView approve(@PathVariable long id, @Form Application.Approval approval) {
        decisions.approve(id, approval, clock.today());
        return Pages.done("The application is approved.", PAGE, id);
    }

    @PostMapping(PAGE + "/confirm")
    ModelAndView confirm(@PathVariable long id, @Form Decisions.Clearing clearing) {
        decisions.confirm(id, clearing, clock.today());
        return Pages.done("Confirmed.", PAGE, id);
    }

    @PostMapping(PAGE + "/waive")
    @Requires(Permission.APPROVE)
    ModelAndView waive(@PathVariable long id, @Form Decisions.Clearing clearing) {
        decisions.waive(id, clearing, clock.today());
        return Pages.done("The exception is on record.", PAGE, id);
    }

    @PostMapping(PAGE + "/connection")
    ModelAndView order(@PathVariable long id, @Form Connections.Booking booking) {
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
        Catalog catalog = library.catalog();
        return catalog.ids().stream()
                .map(catalog::book)
                .filter(book -> book.applications() != null)
                .toList();
    }
}
