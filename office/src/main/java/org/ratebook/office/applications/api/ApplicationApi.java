package org.ratebook.office.applications.api;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ratebook.engine.applications.ApplicantRules;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.ApplicationTerms;
import org.ratebook.office.applications.Application;
import org.ratebook.office.applications.ApplicationAssessment;
import org.ratebook.office.applications.ApplicationAssessments;
import org.ratebook.office.applications.ApplicationDecisions;
import org.ratebook.office.applications.ApplicationQuestions;
import org.ratebook.office.applications.Applications;
import org.ratebook.office.applications.NewApplication;
import org.ratebook.office.applications.ServiceConnections;
import org.ratebook.office.applications.sql.ApplicationStore;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Reason;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Applications in the API. Each change returns the application's new assessment. */
@RestController
@RequestMapping("/api/v1")
@Requires(Permission.SERVE_CUSTOMERS)
@Tag(name = "Applications")
record ApplicationApi(
        Applications applications,
        ApplicationStore store,
        ApplicationAssessments assessments,
        ApplicationDecisions decisions,
        ServiceConnections connections,
        TariffLibrary library,
        OfficeClock clock) {
    private static final String ONE = "/applications/{id}";

    record Asked(
            Map<String, ApplicationTerms.Question> particulars,
            Map<String, Input> answers,
            Map<String, Map<String, Input>> equipment) {}

    @GetMapping("/books/{id}/application-form")
    @Requires(Permission.VIEW)
    Asked form(@PathVariable String id) {
        Book book = library.book(id);
        ApplicationTerms terms = ApplicantRules.terms(book);
        Map<String, Map<String, Input>> equipment = new LinkedHashMap<>();
        terms.equipment().keySet().forEach(kind -> equipment.put(kind, ApplicantRules.equipmentQuestions(book, kind)));
        return new Asked(terms.particulars(), ApplicationQuestions.of(book).all(), equipment);
    }

    @GetMapping("/applications")
    @Requires(Permission.VIEW)
    Paged<Application> list(Paging paging) {
        return store.list(paging);
    }

    @GetMapping(ONE)
    @Requires(Permission.VIEW)
    ApplicationAssessment get(@PathVariable long id) {
        return assessments.of(id, clock.today());
    }

    @PostMapping("/applications")
    ApplicationAssessment take(@RequestBody NewApplication request) {
        return get(applications.take(request, clock.today()).id());
    }

    @PostMapping(ONE + "/amend")
    ApplicationAssessment amend(@PathVariable long id, @RequestBody Application.Details details) {
        return get(applications.amend(id, details).id());
    }

    @PostMapping(ONE + "/equipment")
    ApplicationAssessment addEquipment(@PathVariable long id, @RequestBody Application.Apparatus piece) {
        return get(applications.addEquipment(id, piece).id());
    }

    @PostMapping(ONE + "/equipment/{piece}/remove")
    ApplicationAssessment removeEquipment(@PathVariable long id, @PathVariable long piece) {
        return get(applications.removeEquipment(id, piece).id());
    }

    @PostMapping(ONE + "/approve")
    ApplicationAssessment approve(@PathVariable long id, @RequestBody Application.Approval approval) {
        return get(decisions.approve(id, approval, clock.today()).id());
    }

    @PostMapping(ONE + "/confirm")
    ApplicationAssessment confirm(@PathVariable long id, @RequestBody ApplicationDecisions.Clearing clearing) {
        decisions.confirm(id, clearing, clock.today());
        return get(id);
    }

    @PostMapping(ONE + "/waive")
    @Requires(Permission.APPROVE)
    ApplicationAssessment waive(@PathVariable long id, @RequestBody ApplicationDecisions.Clearing clearing) {
        decisions.waive(id, clearing, clock.today());
        return get(id);
    }

    @PostMapping(ONE + "/connection")
    ApplicationAssessment order(@PathVariable long id, @RequestBody ServiceConnections.Booking booking) {
        connections.order(id, booking, clock.today());
        return get(id);
    }

    @PostMapping(ONE + "/refuse")
    ApplicationAssessment refuse(@PathVariable long id) {
        return get(decisions.refuse(id, clock.today()).id());
    }

    @PostMapping(ONE + "/withdraw")
    ApplicationAssessment withdraw(@PathVariable long id, @RequestBody Reason request) {
        return get(decisions.withdraw(id, request.reason(), clock.today()).id());
    }

    @PostMapping("/accounts/{number}/equipment-notices")
    Applications.EquipmentNotice notice(
            @PathVariable String number, @RequestBody Applications.NewEquipmentNotice notice) {
        return applications.recordEquipmentNotice(number, notice, clock.today());
    }
}
