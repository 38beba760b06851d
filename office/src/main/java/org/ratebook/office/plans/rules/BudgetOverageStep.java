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
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Takes an account off budget billing when its yearly overage goes unpaid, and puts what is past due on a plan. */
@Component
@Order(100)
record BudgetOverageStep(
        SqlClient jdbc,
        PaymentPlans plans,
        BudgetStore budgets,
        PlanPdfs forms,
        ArrangementTerms terms,
        Ledger ledger,
        Balances balances)
        implements CloseOfDayStep {

    private record Settled(
            long billId, long accountId, String book, String signedBy, boolean stands, LocalDate since) {}

    @Override
    public String name() {
        return "Put unpaid budget overages on a plan";
    }

    @Override
    public long close(LocalDate day, FaultIsolation.Batch batch) {
        List<Settled> fallenDue =
                jdbc.sql("""
                        select s.bill_id, b.account_id, b.book, b.signed_by,
                               b.left_on is null and exists (select from billing_standing_bill where id = s.bill_id) as stands,
                       (select greatest(s.due + 1, max(presented), (select max(until) + 1 from extension where account_id = b.account_id))
                        from billing_standing_bill where account_id = b.account_id) as since
                        from budget_bill s join budget b on b.id = s.budget_id
                        where s.overage > 0 and not s.followed_up and s.due < :day and not exists (
                            select from extension x where x.account_id = b.account_id and :day between x.granted_on and x.until)
                        order by s.bill_id""").param("day", day).query(Settled.class).list();
        return batch.each(fallenDue, Settled::accountId, settled -> followUp(settled, day));
    }

    private boolean followUp(Settled settled, LocalDate day) {
        long accountId = settled.accountId();
        ledger.lock(List.of(accountId));
        int first = jdbc.update(
                "update budget_bill set followed_up = true where bill_id = ? and not followed_up", settled.billId());
        if (first == 0 || !settled.stands() || balances.pastDue(accountId, day).isZero()) {
            return false;
        }
        RuleContext context = terms.under(settled.book(), accountId, day);
        BudgetTerms budget = context.require(context.terms().budgetBilling(), "budget-billing");
        // The plan dates from when it was earned, however late that is learned, but contradicts no bill issued since.
        LocalDate since = settled.since().isBefore(day)
                        && balances.pastDue(accountId, settled.since()).signum() > 0
                ? settled.since()
                : day;
        List<OpenItem> shares = plans.shares(accountId, false, since);
        if (PaymentPlans.covered(shares).cents() < budget.overageMonths()) {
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
        forms.send(plans.open(accountId, agreed, shares, since));
        return true;
    }
}
