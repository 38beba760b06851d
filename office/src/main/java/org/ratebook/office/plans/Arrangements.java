package org.ratebook.office.plans;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.collections.AccountFacts;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.Forbearance;
import org.ratebook.office.ledger.OpenItem;
import org.ratebook.office.standing.Standing;
import org.ratebook.office.standing.StandingSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Tells collections, the account page and whoever collects a payment what the arrangements protect and put off. */
@Service
public class Arrangements implements StandingSource, Forbearance {
    private final JdbcClient jdbc;
    private final PlanRows plans;
    private final BudgetRows budgets;
    private final Balances balances;

    Arrangements(JdbcClient jdbc, PlanRows plans, BudgetRows budgets, Balances balances) {
        this.jdbc = jdbc;
        this.plans = plans;
        this.budgets = budgets;
        this.balances = balances;
    }

    @Override
    public Map<Long, Standing> on(long[] accountIds, LocalDate day) {
        Map<Long, Standing> standings = new HashMap<>();
        plans.of(accountIds, day)
                .forEach((accountId, all) ->
                        all.forEach(plan -> standings.merge(accountId, standing(plan, day), Standing::and)));
        budgets.of(accountIds, day)
                .forEach((accountId, all) -> all.stream()
                        .filter(budget -> budget.dissolvedOn() == null)
                        .map(budget -> budgeting(budget, day))
                        .forEach(standing -> standings.merge(accountId, standing, Standing::and)));
        jdbc.sql("select * from extension where account_id = any(?) and ? between granted_on and until")
                .params(accountIds, day)
                .query(Extension.class)
                .list()
                .forEach(extension -> {
                    Set<String> keys = Set.copyOf(extension.charges());
                    standings.merge(
                            extension.accountId(),
                            Standing.of(new AccountFacts.Extension(keys, extension.until()))
                                    .and(Standing.excusing(keys)),
                            Standing::and);
                });
        return standings;
    }

    @Override
    public Money pastDue(long accountId, LocalDate day) {
        Standing standing = standing(accountId, day);
        if (standing.plans().stream().anyMatch(plan -> plan.brokenOn() == null)) {
            return Money.ZERO;
        }
        return total(standing.payable(balances.unpaid(accountId, day)).stream()
                .filter(item -> item.pastDueOn(day))
                .filter(item -> standing.extensions().stream()
                        .noneMatch(extension -> extension.bills().contains(item.key())))
                .toList());
    }

    /**
     * What to ask the customer for on a day: the balance, less what budget billing puts off and the installments that
     * fall due a month or more later. It is what a bill due on that day asks for, and is never negative.
     */
    public Money payable(long accountId, LocalDate day) {
        long[] ids = {accountId};
        Stream<Money> byPlans = plans.of(ids, day).getOrDefault(accountId, List.of()).stream()
                .map(plan -> plan.on(day).putOffTo(day.plusMonths(1)));
        Stream<Money> byBudget =
                budgets.of(ids, day).getOrDefault(accountId, List.of()).stream().map(Budget::putOff);
        return Stream.concat(byPlans, byBudget)
                .reduce(balances.on(accountId, day), Money::minus)
                .max(Money.ZERO);
    }

    /** The open charges without what is put off, oldest first. */
    List<OpenItem> unpaid(long accountId, LocalDate day) {
        return standing(accountId, day).payable(balances.unpaid(accountId, day));
    }

    static Standing repaying(PlanProgress repayment, LocalDate day) {
        return Standing.excusing(repayment.charges())
                .and(Standing.deferring(Map.of(repayment.charges().iterator().next(), repayment.putOffTo(day))));
    }

    /** The day's own bill is left out: it is not due, and late charges go by the night before, when it did not exist. */
    private static Standing budgeting(Budget budget, LocalDate day) {
        return Standing.deferring(budget.bills().stream()
                .filter(bill -> bill.presented().isBefore(day))
                .collect(Collectors.toMap(bill -> Bill.ledgerKey(bill.billId()), BudgetBill::putOff)));
    }

    static Money total(List<OpenItem> items) {
        return items.stream().map(OpenItem::unpaid).reduce(Money.ZERO, Money::plus);
    }

    private Standing standing(long accountId, LocalDate day) {
        return on(new long[] {accountId}, day).getOrDefault(accountId, Standing.NONE);
    }

    /**
     * The ledger sets payments against the plan's old charges first, so a later bill that was paid looks unpaid. Under a
     * kept plan all is therefore excused; and on the day that an installment alone is missed, it still is.
     */
    private static Standing standing(PlanAccount account, LocalDate day) {
        PlanProgress progress = account.on(day);
        Set<String> charges = progress.charges();
        if (progress.plan().kind() == PlanKind.REPAYMENT) {
            return repaying(progress, day);
        }
        return switch (progress.state()) {
            case KEPT -> Standing.of(new AccountFacts.Plan(charges, null)).and(Standing.excusing(charges));
            case BROKEN ->
                Standing.of(new AccountFacts.Plan(charges, progress.since()))
                        .and(Standing.excusing(
                                progress.since().equals(day) && account.laterBillsPaidBefore(day)
                                        ? charges
                                        : Set.of()));
            case PAID_OFF -> Standing.excusing(progress.since().equals(day) ? charges : Set.of());
            case REPLACED, CANCELLED -> Standing.NONE;
        };
    }
}
