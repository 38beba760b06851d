package org.ratebook.office.plans;

import java.time.LocalDate;
import org.ratebook.office.plans.rules.ArrangementTerms;
import org.ratebook.office.plans.sql.PlanStore;
import org.springframework.stereotype.Component;

/** Gathers an {@link ArrangementsView}, for the page and the API alike. */
@Component
public record ArrangementViews(PaymentPlans plans, PlanStore store, Budgets budgets, ArrangementTerms terms) {
    public ArrangementsView of(long accountId, LocalDate day) {
        return new ArrangementsView(
                plans.of(accountId, day),
                store.extensions(accountId),
                budgets.of(accountId, day),
                terms.find(accountId, day)
                        .filter(context -> context.terms().plans() != null)
                        .map(context -> plans.offer(accountId, day))
                        .orElse(null),
                budgets.running(accountId, day).isPresent()
                        ? null
                        : budgets.offer(accountId, day).orElse(null));
    }
}
