package org.ratebook.office.plans.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.ratebook.engine.plans.PlanState;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountLinks;
import org.ratebook.office.accounts.pages.AccountTab;
import org.ratebook.office.accounts.pages.HeaderFigure;
import org.ratebook.office.plans.BudgetEnrollment;
import org.ratebook.office.plans.Budgets;
import org.ratebook.office.plans.PaymentExtension;
import org.ratebook.office.plans.PaymentPlan;
import org.ratebook.office.plans.PaymentPlans;
import org.ratebook.office.plans.PlanProgress;
import org.ratebook.office.plans.sql.PlanStore;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.platform.web.Tone;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Payment arrangements on the account page. */
@Component
@Order(45)
record PlansOnAccount(PaymentPlans plans, PlanStore store, Budgets budgets, OfficeClock clock)
        implements AccountExtension {

    @Override
    public List<HeaderFigure> figures(Account account, LocalDate today) {
        String tab = AccountLinks.to(account, "plans");
        List<HeaderFigure> facts = new ArrayList<>();
        plans.of(account.id(), today).stream()
                .filter(plan -> plan.state() == PlanState.KEPT)
                .forEach(plan -> facts.add(new HeaderFigure(
                        plan.protects() ? "Left on plan" : "Left to repay",
                        Show.money(plan.remaining()),
                        Tone.PLAIN,
                        "/plans/" + plan.plan().id())));
        store.extensions(account.id()).stream()
                .filter(extension -> extension.runsOn(today))
                .map(PaymentExtension::until)
                .max(Comparator.naturalOrder())
                .ifPresent(
                        until -> facts.add(new HeaderFigure("Extended through", Show.date(until), Tone.WARNING, tab)));
        budgets.running(account.id(), today)
                .ifPresent(budget ->
                        facts.add(new HeaderFigure("Budget amount", Show.money(budget.monthly()), Tone.PLAIN, tab)));
        return facts;
    }

    @Override
    public List<AccountTab> tabs(Account account) {
        return List.of(new AccountTab("Plans", "plans"));
    }

    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        String tab = AccountLinks.to(account, "plans");
        List<TimelineEntry> events = new ArrayList<>();
        for (PlanProgress progress : plans.of(account.id(), clock.today())) {
            PaymentPlan plan = progress.plan();
            String href = "/plans/" + plan.id();
            if (progress.state() != PlanState.KEPT) {
                String detail = progress.state() == PlanState.BROKEN
                        ? Show.money(progress.shortBy()) + " short (" + plan.clause() + ")"
                        : "";
                events.add(new TimelineEntry(
                        progress.since(),
                        plan.kind().label() + " "
                                + Words.label(progress.state()).toLowerCase(Locale.ROOT),
                        detail,
                        null,
                        href));
            }
            events.add(new TimelineEntry(
                    plan.signedOn(),
                    plan.kind().label(),
                    Show.money(plan.amount()) + " over " + Words.count(plan.months(), "month") + " (" + plan.clause()
                            + ")",
                    null,
                    href));
        }
        store.extensions(account.id())
                .forEach(extension -> events.add(new TimelineEntry(
                        extension.grantedOn(),
                        "Extension granted",
                        Show.money(extension.amount()) + " through " + Show.date(extension.until()) + " ("
                                + extension.clause() + ")",
                        null,
                        tab)));
        for (BudgetEnrollment budget : budgets.of(account.id(), clock.today())) {
            if (budget.leftOn() != null) {
                events.add(new TimelineEntry(
                        budget.leftOn(), "Left budget billing", Objects.toString(budget.leftBecause(), ""), null, tab));
            }
            budget.bills().stream()
                    .filter(bill -> bill.overage() != null)
                    .forEach(bill -> events.add(new TimelineEntry(
                            bill.presented(),
                            "Budget billing settled",
                            "Charges beyond the budget amounts: " + Show.money(bill.overage()) + " (" + budget.clause()
                                    + ")",
                            null,
                            tab)));
            events.add(new TimelineEntry(
                    budget.joinedOn(),
                    "Joined budget billing",
                    Show.money(budget.firstAmount()) + " a month (" + budget.clause() + ")",
                    null,
                    tab));
        }
        return events;
    }
}
