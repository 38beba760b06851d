package org.ratebook.office.plans;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An account's payment arrangements on one day, and those that it could be offered.
 *
 * @param planOffer null where no book gives the account terms for a plan
 * @param budgetOffer null where the book has no budget billing, or the account is on it
 */
public record ArrangementsView(
        List<PlanProgress> plans,
        List<PaymentExtension> extensions,
        List<BudgetEnrollment> budgets,
        @Nullable PlanOffer planOffer,
        @Nullable BudgetOffer budgetOffer) {}
