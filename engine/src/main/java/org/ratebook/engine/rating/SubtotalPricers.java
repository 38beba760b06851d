package org.ratebook.engine.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.book.Charge;
import org.ratebook.engine.formula.Scope;

/** Builds the pricers for charges computed from the lines above them: percentages and minimums. */
final class SubtotalPricers {
    private static final Exact PERCENT = Exact.of("0.01");

    private final BillingDays days;
    private final Determinants determinants;

    SubtotalPricers(BillingDays days, Determinants determinants) {
        this.days = days;
        this.determinants = determinants;
    }

    /** One line, or one for each price period if the percentage changes, with the base prorated by days. */
    List<Pricer> percentage(Charge.Percentage charge) {
        UsageWindow period = days.during(null);
        List<PricePeriod<Object>> periods = PricePeriod.of(
                days,
                period,
                charge.when(),
                charge.percent(),
                (scope, formula) -> determinants.needsUsage(formula) ? formula : scope.number(formula));
        List<Part> parts = periods.stream()
                .map(pricePeriod -> part(charge, pricePeriod, period))
                .toList();
        return List.of((metered, lines) -> {
            DeterminantValue covered = lines.coveredBy(charge);
            for (Part part : parts) {
                DeterminantValue percent = part.percent().read(metered);
                lines.add(
                        part.heading(),
                        covered.value().times(part.share().value()),
                        percent.value().times(PERCENT),
                        () -> Stream.of(covered, part.share(), percent)
                                .flatMap(found -> found.steps().get().stream())
                                .toList());
            }
        });
    }

    List<Pricer> minimum(Charge.Minimum charge) {
        List<PricePeriod<Exact>> periods =
                PricePeriod.of(days, days.during(null), charge.when(), charge.minimum(), Scope::number);
        if (periods.isEmpty()) {
            return List.of();
        }
        Money least = periods.stream()
                .map(pricePeriod -> pricePeriod
                        .price()
                        .times(pricePeriod.window().count(charge.per()).value()))
                .reduce(Exact.ZERO, Exact::plus)
                .toMoney();
        LineHeading heading = LineHeading.of(charge, charge.name(), days.during(null), "bill");
        return List.of((metered, lines) -> {
            DeterminantValue covered = lines.coveredBy(charge);
            Exact shortfall = least.exact().minus(covered.value());
            if (shortfall.signum() > 0) {
                lines.add(heading, Exact.ONE, shortfall, () -> {
                    List<String> steps = new ArrayList<>(covered.steps().get());
                    for (PricePeriod<Exact> pricePeriod : periods) {
                        steps.addAll(DeterminantValue.join(
                                pricePeriod.priceSteps(charge.clause()),
                                pricePeriod.window().count(charge.per()).steps().get()));
                    }
                    steps.add("That falls short of the minimum of " + least.display());
                    return steps;
                });
            }
        });
    }

    private record Part(LineHeading heading, DeterminantValue share, BillingDeterminant percent) {}

    private Part part(Charge.Percentage charge, PricePeriod<Object> pricePeriod, UsageWindow period) {
        LineHeading heading = LineHeading.of(charge, charge.name(), pricePeriod.window(), Line.DOLLARS);
        DeterminantValue share = pricePeriod.window().count("bill");
        if (pricePeriod.price() instanceof Exact fixed) {
            DeterminantValue percent = new DeterminantValue(fixed, () -> pricePeriod.priceSteps(charge.clause()));
            return new Part(heading, share, metered -> percent);
        }
        Function<MeteredUsage, Scope> scopes =
                determinants.scopeFor(pricePeriod.formula(), period, pricePeriod.scope());
        return new Part(heading, share, metered -> {
            Scope scope = scopes.apply(metered);
            return new DeterminantValue(
                    scope.number(pricePeriod.formula()),
                    () -> scope.explain(pricePeriod.formula(), charge.clause()).steps());
        });
    }
}
