package org.ratebook.office.plans;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.plans.Plans;

/**
 * A plan on one day.
 *
 * @param since the day that it came to this state
 * @param shortBy what was missing when it was broken
 * @param charges the ledger keys of what it took in, and of the bills that had to be paid beside it
 * @param leftAtBest the least that has been left of it, as when the customer once paid ahead
 */
public record PlanProgress(
        Plan plan,
        PlanState state,
        LocalDate since,
        Money shortBy,
        List<Installment> installments,
        @JsonIgnore Set<String> charges,
        @JsonIgnore Money leftAtBest) {

    /** One installment, and how much of it has been paid. */
    public record Installment(LocalDate due, Money amount, Money paid) {
        public Money unpaid() {
            return amount.minus(paid);
        }
    }

    @Nullable
    LocalDate brokenOn() {
        return state == PlanState.BROKEN ? since : null;
    }

    @JsonProperty
    public Money remaining() {
        return installments.stream().map(Installment::unpaid).reduce(Money.ZERO, Money::plus);
    }

    /** Whether it is an agreement that shields the account from shut-off. */
    boolean protects() {
        return state == PlanState.KEPT && plan.kind() != PlanKind.REPAYMENT;
    }

    boolean isRunningRepayment() {
        return state == PlanState.KEPT && plan.kind() == PlanKind.REPAYMENT;
    }

    /** What it still puts off to a day or later. */
    Money putOffTo(LocalDate day) {
        return state != PlanState.KEPT
                ? Money.ZERO
                : plan.amount()
                        .minus(Plans.through(plan.schedule(), day.minusDays(1)))
                        .min(leftAtBest);
    }
}
