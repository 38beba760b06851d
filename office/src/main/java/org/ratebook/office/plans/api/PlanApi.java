package org.ratebook.office.plans.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.ratebook.engine.plans.PlanState;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.plans.ArrangementViews;
import org.ratebook.office.plans.ArrangementsView;
import org.ratebook.office.plans.BudgetEnrollment;
import org.ratebook.office.plans.Budgets;
import org.ratebook.office.plans.NewBudget;
import org.ratebook.office.plans.NewExtension;
import org.ratebook.office.plans.NewPlan;
import org.ratebook.office.plans.PaymentExtension;
import org.ratebook.office.plans.PaymentExtensions;
import org.ratebook.office.plans.PaymentPlan;
import org.ratebook.office.plans.PaymentPlans;
import org.ratebook.office.plans.PlanProgress;
import org.ratebook.office.plans.files.PlanPdfs;
import org.ratebook.office.plans.sql.PlanStore;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Reason;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Requires(Permission.VIEW)
@Tag(name = "Help with paying")
record PlanApi(
        Accounts accounts,
        ArrangementViews views,
        PlanStore store,
        PaymentPlans plans,
        PaymentExtensions extensions,
        Budgets budgets,
        PlanPdfs pdfs,
        OfficeClock clock) {

    @GetMapping("/accounts/{number}/plans")
    @Operation(summary = "An account's plans, extensions and budget billing, and what it could be offered today")
    ArrangementsView ofAccount(@PathVariable String number) {
        return views.of(accounts.get(number).id(), clock.today());
    }

    @PostMapping("/accounts/{number}/plans")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Sign a payment plan", description = "A reference signs once.")
    PlanProgress sign(@PathVariable String number, @RequestBody NewPlan plan) {
        return get(plans.sign(accounts.get(number).id(), plan, clock.today()).id());
    }

    @GetMapping("/plans")
    @Operation(summary = "The plans in one state at the last close of day, newest first")
    Paged<PaymentPlan> list(@RequestParam(defaultValue = "kept") String state, Paging paging) {
        return store.in(Words.parse(PlanState.class, state), paging);
    }

    @GetMapping("/plans/{id}")
    @Operation(summary = "A plan and its installments, as they stand today")
    PlanProgress get(@PathVariable long id) {
        return plans.get(id, clock.today());
    }

    @GetMapping("/plans/{id}/agreement.pdf")
    @Operation(summary = "A plan's agreement")
    ResponseEntity<byte[]> agreement(@PathVariable long id) {
        return Downloads.pdf(PlanPdfs.fileName(id), pdfs.agreement(id));
    }

    @PostMapping("/plans/{id}/cancel")
    @Requires(Permission.APPROVE)
    @Operation(summary = "End a plan without a default")
    PlanProgress cancel(@PathVariable long id, @RequestBody Reason why) {
        return plans.cancel(id, why.reason(), clock.today());
    }

    @PostMapping("/accounts/{number}/extensions")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Grant more time to pay")
    PaymentExtension extend(@PathVariable String number, @RequestBody NewExtension asked) {
        return extensions.grant(accounts.get(number).id(), asked, clock.today());
    }

    @PostMapping("/accounts/{number}/budget")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Join budget billing")
    BudgetEnrollment join(@PathVariable String number, @RequestBody NewBudget request) {
        return budgets.join(accounts.get(number).id(), request, clock.today());
    }

    @PostMapping("/accounts/{number}/budget/leave")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Leave budget billing; the next bill settles it")
    ArrangementsView leave(@PathVariable String number, @RequestBody Reason why) {
        budgets.leave(accounts.get(number).id(), why.reason(), clock.today());
        return ofAccount(number);
    }
}
