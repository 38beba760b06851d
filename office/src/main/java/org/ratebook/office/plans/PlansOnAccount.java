package org.ratebook.office.plans;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.ratebook.engine.plans.PlanState;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountEvent;
import org.ratebook.office.accounts.AccountExtension;
import org.ratebook.office.accounts.AccountFact;
import org.ratebook.office.accounts.AccountLinks;
import org.ratebook.office.accounts.AccountTab;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.platform.web.Tone;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Help with paying on the account page. */
@Component
@Order(45)
class PlansOnAccount implements AccountExtension {
    private final PaymentPlans plans;
    private final Extensions extensions;
    private final Budgets budgets;
    private final AccountTerms terms;
    private final OfficeClock clock;

    PlansOnAccount(PaymentPlans plans, Extensions extensions, Budgets budgets, AccountTerms terms, OfficeClock clock) {
        this.plans = plans;
        this.extensions = extensions;
        this.budgets = budgets;
        this.terms = terms;
        this.clock = clock;
    }

    HelpSheet sheet(Account account, LocalDate day) {
        long id = account.id();
        return new HelpSheet(
                plans.of(id, day),
                extensions.of(id),
                budgets.of(id, day),
                terms.find(id, day)
                        .filter(inquiry -> inquiry.terms().plans() != null)
                        .map(inquiry -> plans.offer(id, day))
                        .orElse(null),
                budgets.running(id, day).isPresent()
                        ? null
                        : budgets.offer(id, day).orElse(null));
    }

    @Override
    public List<AccountFact> facts(Account account, LocalDate today) {
        String tab = AccountLinks.to(account, "plans");
        List<AccountFact> facts = new ArrayList<>();
        plans.of(account.id(), today).stream()
                .filter(plan -> plan.state() == PlanState.KEPT)
                .forEach(plan -> facts.add(new AccountFact(
                        plan.protects() ? "Left on plan" : "Left to repay",
                        Show.money(plan.remaining()),
                        Tone.PLAIN,
                        "/plans/" + plan.plan().id())));
        extensions.of(account.id()).stream()
                .filter(extension -> extension.runsOn(today))
                .map(Extension::until)
                .max(Comparator.naturalOrder())
                .ifPresent(
                        until -> facts.add(new AccountFact("Extended through", Show.date(until), Tone.WARNING, tab)));
        budgets.running(account.id(), today)
                .ifPresent(budget ->
                        facts.add(new AccountFact("Budget amount", Show.money(budget.monthly()), Tone.PLAIN, tab)));
        return facts;
    }

    @Override
    public List<AccountTab> tabs(Account account) {
        return List.of(new AccountTab("Plans", "plans"));
    }

    @Override
    public List<AccountEvent> events(Account account, int limit) {
        String tab = AccountLinks.to(account, "plans");
        List<AccountEvent> events = new ArrayList<>();
        for (PlanProgress progress : plans.of(account.id(), clock.today())) {
            Plan plan = progress.plan();
            String href = "/plans/" + plan.id();
            if (progress.state() != PlanState.KEPT) {
                String detail = progress.state() == PlanState.BROKEN
                        ? Show.money(progress.shortBy()) + " short (" + plan.clause() + ")"
                        : "";
                events.add(new AccountEvent(
                        progress.since(),
                        plan.kind().label() + " "
                                + Words.label(progress.state()).toLowerCase(Locale.ROOT),
                        detail,
                        null,
                        href));
            }
            events.add(new AccountEvent(
                    plan.signedOn(),
                    plan.kind().label(),
                    Show.money(plan.amount()) + " over " + Words.count(plan.months(), "month") + " (" + plan.clause()
                            + ")",
                    null,
                    href));
        }
        extensions
                .of(account.id())
                .forEach(extension -> events.add(new AccountEvent(
                        extension.grantedOn(),
                        "Extension granted",
                        Show.money(extension.amount()) + " through " + Show.date(extension.until()) + " ("
                                + extension.clause() + ")",
                        null,
                        tab)));
        for (Budget budget : budgets.of(account.id(), clock.today())) {
            if (budget.leftOn() != null) {
                events.add(new AccountEvent(
                        budget.leftOn(), "Left budget billing", Objects.toString(budget.leftBecause(), ""), null, tab));
            }
            budget.bills().stream()
                    .filter(bill -> bill.overage() != null)
                    .forEach(bill -> events.add(new AccountEvent(
                            bill.presented(),
                            "Budget billing settled",
                            "Charges beyond the budget amounts: " + Show.money(bill.overage()) + " (" + budget.clause()
                                    + ")",
                            null,
                            tab)));
            events.add(new AccountEvent(
                    budget.joinedOn(),
                    "Joined budget billing",
                    Show.money(budget.firstAmount()) + " a month (" + budget.clause() + ")",
                    null,
                    tab));
        }
        return events;
    }
}
