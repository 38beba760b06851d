package org.ratebook.engine.terms;

import java.time.Period;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;

/**
 * Payment plans and extensions. A plan is kept while its installments and all later bills are paid when due.
 *
 * @param barAfterBroken how long after a broken plan no new one is offered
 */
public record PlanTerms(
        @Nullable Integer fewestMonths,
        @Nullable Integer mostMonths,
        @Nullable Period barAfterBroken,
        String clause) {

    public PlanTerms {
        if (fewestMonths != null && mostMonths != null && fewestMonths > mostMonths) {
            throw new Refusal("'fewest-months' is above 'most-months'", "Check both against the tariff.");
        }
    }
}
