package org.ratebook.office.projects.pages;

import java.time.LocalDate;
import java.util.UUID;
import java.util.function.Supplier;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.payments.CounterPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.projects.Advances;
import org.ratebook.office.projects.Milestones;
import org.ratebook.office.projects.ProjectDocument;
import org.ratebook.office.projects.ProjectRequests;
import org.ratebook.office.projects.ProjectSnapshot;
import org.ratebook.office.projects.Projects;
import org.ratebook.office.projects.Settlements;
import org.ratebook.office.projects.SpecialFacilities;
import org.ratebook.office.projects.files.ProjectPdfs;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** A project's page, and what staff do from it. */
@Controller
@RequestMapping("/projects/{id}")
@Requires(Permission.SERVE_CUSTOMERS)
record ProjectPages(
        Projects projects,
        Milestones milestones,
        Advances advances,
        Settlements settlements,
        SpecialFacilities facilities,
        ProjectPdfs projectPdfs,
        OfficeClock clock) {

    @GetMapping
    @Requires(Permission.VIEW)
    ModelAndView show(@PathVariable long id) {
        ProjectSnapshot snapshot = projects.snapshot(id, clock.today());
        return Pages.show("projects/project")
                .addObject("snapshot", snapshot)
                .addObject("deposits", advances.creditable(snapshot, clock.today()))
                .addObject("reference", UUID.randomUUID());
    }

    @GetMapping("/{paper}.pdf")
    @Requires(Permission.VIEW)
    ResponseEntity<byte[]> print(@PathVariable long id, @PathVariable("paper") ProjectDocument document) {
        return projectPdfs.download(id, document, clock.today());
    }

    @PostMapping("/payments")
    @Requires(Permission.TAKE_PAYMENTS)
    ModelAndView pay(@PathVariable long id, @Form CounterPayment typed) {
        Payment payment = advances.pay(id, typed, clock.today());
        return Pages.done(
                Show.money(payment.amount()) + " is received, on receipt " + payment.id() + ".", "/projects/{id}", id);
    }

    @PostMapping("/contract")
    ModelAndView contract(@PathVariable long id, @Form ProjectRequests.MilestoneDate form) {
        return done("The contract is recorded.", form.date(), () -> milestones.contract(id, form));
    }

    @PostMapping("/start")
    ModelAndView start(@PathVariable long id, @Form ProjectRequests.MilestoneDate form) {
        return done("The work is started.", form.date(), () -> milestones.start(id, form));
    }

    @PostMapping("/complete")
    ModelAndView complete(@PathVariable long id, @Form ProjectRequests.MilestoneDate form) {
        return done("The work is complete.", form.date(), () -> milestones.complete(id, form));
    }

    @PostMapping("/steps")
    ModelAndView step(@PathVariable long id, @Form ProjectRequests.StepTaken form) {
        return done("Recorded.", form.date(), () -> milestones.step(id, form));
    }

    @PostMapping("/deposit-credits")
    ModelAndView credit(@PathVariable long id, @Form ProjectRequests.DepositCredit form) {
        return done("The design deposit is credited.", form.date(), () -> advances.credit(id, form));
    }

    @PostMapping("/invoices")
    ModelAndView invoice(@PathVariable long id, @Form ProjectRequests.Invoice form) {
        return done("The costs are charged to the account.", form.date(), () -> settlements.invoice(id, form));
    }

    @PostMapping("/settle")
    ModelAndView settle(@PathVariable long id, @Form ProjectRequests.Figures form) {
        return done("The project is settled.", form.date(), () -> settlements.settle(id, form));
    }

    @PostMapping("/cancel")
    ModelAndView cancel(@PathVariable long id, @Form ProjectRequests.Abandonment form) {
        return done("The project is cancelled.", form.date(), () -> settlements.cancel(id, form));
    }

    @PostMapping("/refunds")
    @Requires(Permission.APPROVE)
    ModelAndView refund(@PathVariable long id, @Form ProjectRequests.AdvanceRefund form) {
        return done("The refund is credited to the account.", form.date(), () -> settlements.refund(id, form));
    }

    @PostMapping("/readjustments")
    @Requires(Permission.APPROVE)
    ModelAndView readjust(@PathVariable long id, @Form ProjectRequests.Figures form) {
        return done("The charge is readjusted.", form.date(), () -> facilities.readjust(id, form));
    }

    @PostMapping("/end")
    ModelAndView end(@PathVariable long id, @Form ProjectRequests.Figures form) {
        return done("The notice is recorded.", form.date(), () -> facilities.giveNotice(id, form));
    }

    private ModelAndView done(String message, LocalDate date, Supplier<ProjectSnapshot> action) {
        new MoneyChecks().notAfter(date, clock.today()).refuseIfAny();
        return Pages.done(message, action.get().project().href());
    }
}
