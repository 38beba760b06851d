package org.ratebook.engine.rating;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Scope;

/** A price period: the days on which a charge applies at one price. */
record PricePeriod<T>(UsageWindow window, T price, Scope scope, Formula formula) {
    /**
     * Splits a charge's days wherever its price changes. Days out of season do not end a price period.
     *
     * @param priceOf what must stay equal: the number, or the formula itself where the number needs usage
     */
    static <T> List<PricePeriod<T>> of(
            BillingDays days,
            UsageWindow window,
            @Nullable Formula when,
            Dated<Formula> price,
            BiFunction<Scope, Formula, T> priceOf) {
        record Run<P>(BitSet days, P price, Scope scope, Formula formula) {}
        List<Run<T>> runs = new ArrayList<>();
        Set<Problem> problems = new LinkedHashSet<>();
        boolean previousFailed = false;
        for (int day : window.days().toArray()) {
            Scope scope = days.scope(day);
            try {
                if (when == null || scope.test(when)) {
                    Formula formula = price.on(scope.date());
                    T today = priceOf.apply(scope, formula);
                    if (runs.isEmpty() || !runs.get(runs.size() - 1).price().equals(today)) {
                        runs.add(new Run<>(new BitSet(), today, scope, formula));
                    }
                    runs.get(runs.size() - 1).days().set(day);
                }
                previousFailed = false;
            } catch (Refusal refusal) {
                // A missing value is named once for each month that lacks it, not for every day.
                if (!previousFailed || days.date(day).getDayOfMonth() == 1) {
                    problems.addAll(refusal.problems());
                }
                previousFailed = true;
            }
        }
        Refusal.ifAny(problems);
        return runs.stream()
                .map(run -> new PricePeriod<>(window.on(run.days()), run.price(), run.scope(), run.formula()))
                .toList();
    }

    /** Where the price came from, unless it is simply printed in the book. */
    List<String> priceSteps(String clause) {
        return scope.explain(formula, clause).steps();
    }
}
