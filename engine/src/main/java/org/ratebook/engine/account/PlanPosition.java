package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.engine.plans.PlanState;

/**
 * The status of a payment plan on one day.
 *
 * @param since the day that it entered this state
 * @param shortBy what was missing when it was broken
 * @param installments as they are now, or as they were when it ended
 */
public record PlanPosition(
        Event.Plan plan, PlanState state, LocalDate since, Money shortBy, List<Installment> installments) {

    /** One installment, and how much of it has been paid or credited. */
    public record Installment(LocalDate due, Money amount, Money paid) {

        public Money unpaid() {
            return amount.minus(paid);
        }
    }

    /** Whether it is an agreement that shields the account from shut-off. */
    public boolean protects() {
        return state == PlanState.KEPT && !plan.repayment();
    }
}
