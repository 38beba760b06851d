package org.ratebook.office.plans.sql;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.PlanPosition;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.ledger.AccountListener;
import org.ratebook.office.ledger.EventSource;
import org.ratebook.office.plans.PaymentExtension;
import org.ratebook.office.plans.PaymentPlan;
import org.ratebook.office.plans.PlanKind;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** Supplies plans, extensions and budget billing to account histories, and keeps each plan's stored status current. */
@Component
record ArrangementEvents(SqlClient jdbc, PlanStore plans, BudgetStore budgets, OfficeClock clock)
        implements EventSource, AccountListener {

    @Override
    public void read(Wanted accounts, BiConsumer<Long, Event> byAccount) {
        Set<Long> arranged = new HashSet<>();
        List<PaymentPlan> signed = plans.of(accounts.ids());
        Map<Long, Set<String>> charges = charges(signed);
        for (PaymentPlan plan : signed) {
            arranged.add(plan.accountId());
            byAccount.accept(
                    plan.accountId(),
                    new Event.Plan(
                            plan.id(),
                            plan.kind() == PlanKind.REPAYMENT,
                            plan.signedOn(),
                            charges.getOrDefault(plan.id(), Set.of()),
                            plan.schedule(),
                            plan.closedOn(),
                            plan.closedAs()));
        }
        for (PaymentExtension extension : jdbc.list(
                PaymentExtension.class, "select * from extension where account_id = any(?)", accounts.ids())) {
            arranged.add(extension.accountId());
            byAccount.accept(
                    extension.accountId(),
                    new Event.Extension(Set.copyOf(extension.charges()), extension.grantedOn(), extension.until()));
        }
        budgets.of(accounts.ids(), LocalDate.MAX)
                .forEach((accountId, all) ->
                        all.forEach(budget -> budget.events().forEach(event -> byAccount.accept(accountId, event))));
        if (!arranged.isEmpty()) {
            rebills(arranged, byAccount);
        }
    }

    @Override
    public void changed(List<Changed> accounts) {
        LocalDate today = clock.today();
        List<PlanPosition> positions = accounts.stream()
                .filter(account -> account.history().has(Event.Plan.class))
                .flatMap(account ->
                        account
                                .history()
                                .latest(account.from().isAfter(today) ? account.from() : today)
                                .plans()
                                .stream())
                .toList();
        if (!positions.isEmpty()) {
            plans.note(positions);
        }
        // The payment of a settlement may be what was reversed.
        accounts.stream()
                .filter(account -> account.history().has(Event.Budget.class)
                        && account.history().has(Event.Reversal.class))
                .forEach(account -> budgets.followUpAgain(account.accountId(), account.from()));
    }

    private Map<Long, Set<String>> charges(List<PaymentPlan> signed) {
        Map<Long, Set<String>> charges = new HashMap<>();
        if (!signed.isEmpty()) {
            jdbc.sql("""
                select plan_id, (select key from ledger_posted_entry
                where id = entry_id) from plan_charge where plan_id = any(?) and covered""")
                    .param(signed.stream().mapToLong(PaymentPlan::id).toArray())
                    .query((RowCallbackHandler) row -> charges.computeIfAbsent(row.getLong(1), id -> new HashSet<>())
                            .add(row.getString(2)));
        }
        return charges;
    }

    private void rebills(Set<Long> accountIds, BiConsumer<Long, Event> byAccount) {
        jdbc.sql("""
                select distinct account_id, bill_id, replaced_id from billing_replacement where account_id = any(?)""")
                .param(accountIds.stream().mapToLong(Long::longValue).toArray())
                .query((RowCallbackHandler) row -> byAccount.accept(
                        row.getLong(1),
                        new Event.Rebill(Bill.ledgerKey(row.getLong(2)), Bill.ledgerKey(row.getLong(3)))));
    }
}
