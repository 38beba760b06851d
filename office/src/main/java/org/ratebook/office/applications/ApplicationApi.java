package org.ratebook.office.applications;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ratebook.engine.applications.Applicants;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.ApplicationTerms;
import org.ratebook.office.library.Library;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Reason;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Applications through the API. Each change answers with the application as it then stands. */
@RestController
@RequestMapping("/api/v1")
@Requires(Permission.SERVE_CUSTOMERS)
@Tag(name = "Applications")
class ApplicationApi {
    private static final String ONE = "/applications/{id}";

    private final Applications applications;
    private final ApplicationRows rows;
    private final Appraisals appraisals;
    private final Decisions decisions;
    private final Connections connections;
    private final EquipmentNotices notices;
    private final Library library;
    private final OfficeClock clock;

    ApplicationApi(
            Applications applications,
            ApplicationRows rows,
            Appraisals appraisals,
            Decisions decisions,
            Connections connections,
            EquipmentNotices notices,
            Library library,
            OfficeClock clock) {
        this.applications = applications;
        this.rows = rows;
        this.appraisals = appraisals;
        this.decisions = decisions;
        this.connections = connections;
        this.notices = notices;
        this.library = library;
        this.clock = clock;
    }

    record Asked(
            Map<String, ApplicationTerms.Particular> particulars,
            Map<String, Input> answers,
            Map<String, Map<String, Input>> equipment) {}

    @GetMapping("/books/{id}/application-form")
    @Requires(Permission.VIEW)
    Asked form(@PathVariable String id) {
        Book book = library.book(id);
        ApplicationTerms terms = Applicants.terms(book);
        Map<String, Map<String, Input>> equipment = new LinkedHashMap<>();
        terms.equipment().keySet().forEach(kind -> equipment.put(kind, Applicants.equipmentQuestions(book, kind)));
        return new Asked(terms.particulars(), Questions.of(book).all(), equipment);
    }

    @GetMapping("/applications")
    @Requires(Permission.VIEW)
    Paged<Application> list(Paging paging) {
        return rows.list(paging);
    }

    @GetMapping(ONE)
    @Requires(Permission.VIEW)
    Appraisal get(@PathVariable long id) {
        return appraisals.of(id, clock.today());
    }

    @PostMapping("/applications")
    Appraisal take(@RequestBody NewApplication request) {
        return get(applications.take(request, clock.today()).id());
    }

    @PostMapping(ONE + "/amend")
    Appraisal amend(@PathVariable long id, @RequestBody Application.Details details) {
        return get(applications.amend(id, details).id());
    }

    @PostMapping(ONE + "/equipment")
    Appraisal addEquipment(@PathVariable long id, @RequestBody Application.Apparatus piece) {
        return get(applications.addEquipment(id, piece).id());
    }

    @PostMapping(ONE + "/equipment/{piece}/remove")
    Appraisal removeEquipment(@PathVariable long id, @PathVariable long piece) {
        return get(applications.removeEquipment(id, piece).id());
    }

    @PostMapping(ONE + "/approve")
    Appraisal approve(@PathVariable long id, @RequestBody Application.Approval approval) {
        return get(decisions.approve(id, approval, clock.today()).id());
    }

    @PostMapping(ONE + "/confirm")
    Appraisal confirm(@PathVariable long id, @RequestBody Decisions.Clearing clearing) {
        decisions.confirm(id, clearing, clock.today());
        return get(id);
    }

    @PostMapping(ONE + "/waive")
    @Requires(Permission.APPROVE)
    Appraisal waive(@PathVariable long id, @RequestBody Decisions.Clearing clearing) {
        decisions.waive(id, clearing, clock.today());
        return get(id);
    }

    @PostMapping(ONE + "/connection")
    Appraisal order(@PathVariable long id, @RequestBody Connections.Booking booking) {
        connections.order(id, booking, clock.today());
        return get(id);
    }

    @PostMapping(ONE + "/refuse")
    Appraisal refuse(@PathVariable long id) {
        return get(decisions.refuse(id, clock.today()).id());
    }

    @PostMapping(ONE + "/withdraw")
    Appraisal withdraw(@PathVariable long id, @RequestBody Reason request) {
        return get(decisions.withdraw(id, request.reason(), clock.today()).id());
    }

    @PostMapping("/accounts/{number}/equipment-notices")
    EquipmentNotices.OnRecord notice(@PathVariable String number, @RequestBody EquipmentNotices.Given notice) {
        return notices.record(number, notice, clock.today());
    }
}
