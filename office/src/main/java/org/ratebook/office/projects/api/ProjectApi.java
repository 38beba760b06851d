package org.ratebook.office.projects.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.payments.CounterPayment;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.projects.Advances;
import org.ratebook.office.projects.Milestones;
import org.ratebook.office.projects.NewProject;
import org.ratebook.office.projects.Project;
import org.ratebook.office.projects.ProjectDocument;
import org.ratebook.office.projects.ProjectRequests;
import org.ratebook.office.projects.ProjectSnapshot;
import org.ratebook.office.projects.ProjectStage;
import org.ratebook.office.projects.Projects;
import org.ratebook.office.projects.Settlements;
import org.ratebook.office.projects.SpecialFacilities;
import org.ratebook.office.projects.files.ProjectPdfs;
import org.ratebook.office.projects.sql.ProjectStore;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/projects")
@Requires(Permission.SERVE_CUSTOMERS)
@Tag(name = "Projects")
record ProjectApi(
        ProjectStore store,
        Projects projects,
        Milestones milestones,
        Advances advances,
        Settlements settlements,
        SpecialFacilities facilities,
        ProjectPdfs projectPdfs,
        OfficeClock clock) {

    @GetMapping
    @Requires(Permission.VIEW)
    @Operation(summary = "Projects, newest first; with dueBy, by deadline")
    Paged<Project> list(
            @RequestParam(required = false) @Nullable ProjectStage stage,
            @RequestParam(required = false) @Nullable LocalDate dueBy,
            Paging paging) {
        return store.list(stage, dueBy, paging);
    }

    @PostMapping
    @Operation(summary = "Quote a kind of work to an account")
    ProjectView open(@RequestBody NewProject asked) {
        return after(asked.date(), () -> projects.snapshot(projects.open(asked).id(), asked.date()));
    }

    @GetMapping("/{id}")
    @Requires(Permission.VIEW)
    @Operation(summary = "A project with its quote, money and events")
    ProjectView get(@PathVariable long id) {
        return ProjectView.of(projects.snapshot(id, clock.today()), projects.beforeConnection(id, clock.today()));
    }

    @GetMapping("/{id}/{paper}.pdf")
    @Requires(Permission.VIEW)
    @Operation(summary = "A project's quote, contract or statement")
    ResponseEntity<byte[]> print(@PathVariable long id, @PathVariable("paper") ProjectDocument document) {
        return projectPdfs.download(id, document, clock.today());
    }

    @PostMapping("/{id}/revise")
    @Operation(summary = "Quote again, before the contract")
    ProjectView revise(@PathVariable long id, @RequestBody ProjectRequests.Revision sent) {
        return after(
                sent.date(), () -> projects.snapshot(projects.revise(id, sent).id(), sent.date()));
    }

    @PostMapping("/{id}/payments")
    @Requires(Permission.TAKE_PAYMENTS)
    @Operation(summary = "Take a fee, advance or bond")
    ProjectView pay(@PathVariable long id, @RequestBody CounterPayment sent) {
        advances.pay(id, sent, clock.today());
        return get(id);
    }

    @PostMapping("/{id}/contract")
    @Operation(summary = "Record the signed contract")
    ProjectView contract(@PathVariable long id, @RequestBody ProjectRequests.MilestoneDate sent) {
        return after(sent.date(), () -> milestones.contract(id, sent));
    }

    @PostMapping("/{id}/start")
    @Operation(summary = "Start the work")
    ProjectView start(@PathVariable long id, @RequestBody ProjectRequests.MilestoneDate sent) {
        return after(sent.date(), () -> milestones.start(id, sent));
    }

    @PostMapping("/{id}/complete")
    @Operation(summary = "Complete the work")
    ProjectView complete(@PathVariable long id, @RequestBody ProjectRequests.MilestoneDate sent) {
        return after(sent.date(), () -> milestones.complete(id, sent));
    }

    @PostMapping("/{id}/steps")
    @Operation(summary = "Record a step, or as a manager a decision")
    ProjectView step(@PathVariable long id, @RequestBody ProjectRequests.StepTaken sent) {
        return after(sent.date(), () -> milestones.step(id, sent));
    }

    @PostMapping("/{id}/deposit-credits")
    @Operation(summary = "Credit a design deposit")
    ProjectView credit(@PathVariable long id, @RequestBody ProjectRequests.DepositCredit sent) {
        return after(sent.date(), () -> advances.credit(id, sent));
    }

    @PostMapping("/{id}/invoices")
    @Operation(summary = "Invoice costs as they arise")
    ProjectView invoice(@PathVariable long id, @RequestBody ProjectRequests.Invoice sent) {
        return after(sent.date(), () -> settlements.invoice(id, sent));
    }

    @PostMapping("/{id}/settle")
    @Operation(summary = "Settle against actual costs")
    ProjectView settle(@PathVariable long id, @RequestBody ProjectRequests.Figures sent) {
        return after(sent.date(), () -> settlements.settle(id, sent));
    }

    @PostMapping("/{id}/cancel")
    @Operation(summary = "Cancel; a manager must, if money is involved")
    ProjectView cancel(@PathVariable long id, @RequestBody ProjectRequests.Abandonment sent) {
        return after(sent.date(), () -> settlements.cancel(id, sent));
    }

    @PostMapping("/{id}/refunds")
    @Requires(Permission.APPROVE)
    @Operation(summary = "Refund some of an advance")
    ProjectView refund(@PathVariable long id, @RequestBody ProjectRequests.AdvanceRefund sent) {
        return after(sent.date(), () -> settlements.refund(id, sent));
    }

    @PostMapping("/{id}/readjustments")
    @Requires(Permission.APPROVE)
    @Operation(summary = "Readjust the recurring charge")
    ProjectView readjust(@PathVariable long id, @RequestBody ProjectRequests.Figures sent) {
        return after(sent.date(), () -> facilities.readjust(id, sent));
    }

    @PostMapping("/{id}/end")
    @Operation(summary = "Take notice that the facilities are given up")
    ProjectView end(@PathVariable long id, @RequestBody ProjectRequests.Figures sent) {
        return after(sent.date(), () -> facilities.giveNotice(id, sent));
    }

    private ProjectView after(LocalDate date, Supplier<ProjectSnapshot> action) {
        new MoneyChecks().notAfter(date, clock.today()).refuseIfAny();
        return get(action.get().project().id());
    }
}
