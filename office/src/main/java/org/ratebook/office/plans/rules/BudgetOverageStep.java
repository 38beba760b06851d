package org.ratebook.office.plans.rules;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.account.OpenItem;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.plans.PlanRules;
import org.ratebook.engine.terms.BudgetTerms;
import org.ratebook.office.closeofday.CloseOfDayStep;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.plans.PaymentPlans;
import org.ratebook.office.plans.PlanKind;
import org.ratebook.office.plans.files.PlanPdfs;
import org.ratebook.office.plans.sql.BudgetStore;
import org.ratebook.office.plans.sql.PlanStore;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Takes an account off budget billing when its yearly overage goes unpaid, and puts what is past due on a plan. */
@Component
@Order(100)
record BudgetOverageStep(
        PaymentPlans plans,
        BudgetStore budgets,
        PlanPdfs pdfs,
        ArrangementTerms terms,
        Ledger ledger,
        Balances balances)
        implements CloseOfDayStep {

    @Override
    public String name() {
        return "Put unpaid budget overages on a plan";
    }

    @Override
    public long close(LocalDate day, FaultIsolation.Batch batch) {
        List<BudgetStore.Settled> fallenDue = budgets.overagesDue(day);
        return batch.each(fallenDue, BudgetStore.Settled::accountId, settled -> followUp(settled, day));
    }

    private boolean followUp(BudgetStore.Settled settled, LocalDate day) {
        long accountId = settled.accountId();
        ledger.lock(List.of(accountId));
        if (!budgets.markFollowedUp(settled.billId())
                || !settled.stands()
                || balances.pastDue(accountId, day).isZero()) {
            return false;
        }
        RuleContext context = terms.under(settled.book(), accountId, day);
        BudgetTerms budget = context.require(context.terms().budgetBilling(), "budget-billing");
        // The plan is backdated to when the overage became past due, but not before any bill issued since.
        LocalDate since = settled.since().isBefore(day)
                        && balances.pastDue(accountId, settled.since()).signum() > 0
                ? settled.since()
                : day;
        List<OpenItem> items = plans.coverable(accountId, false, since);
        if (OpenItem.total(items.stream()).cents() < budget.overageMonths()) {
            return false;
        }
        if (PlanRules.barredUntil(context, plans.lastBrokenOn(accountId, day)).isPresent()) {
            return budgets.leave(accountId, "The overage was not paid, and a broken plan bars a new one", day);
        }
        var agreed = new PlanStore.Agreement(
                "overage:" + settled.billId(),
                settled.book(),
                PlanKind.OVERAGE,
                budget.overageMonths(),
                plans.nextBillDue(accountId, day),
                settled.signedBy(),
                budget.clause());
        pdfs.send(plans.open(accountId, agreed, items, since));
        return true;
    }
}
