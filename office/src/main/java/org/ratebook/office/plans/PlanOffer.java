package org.ratebook.office.plans;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Verdict;

/**
 * The terms of the payment plan that an account could sign on a day.
 *
 * @param balance all that a plan could cover, due or not
 * @param mostMonths null where the book sets no limit
 * @param firstDue a suggestion: when the next bill should fall due
 */
public record PlanOffer(
        Money pastDue,
        Money balance,
        int fewestMonths,
        @Nullable Integer mostMonths,
        LocalDate firstDue,
        Verdict verdict,
        String clause) {}
