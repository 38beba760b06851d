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
final class LinePricers {
    private static final Exact PERCENT = Exact.of("0.01");

    private final Days days;
    private final Gauges gauges;

    LinePricers(Days days, Gauges gauges) {
        this.days = days;
        this.gauges = gauges;
    }

    /** One line, or one for each price period if the percentage changes, with the base prorated by days. */
    List<Pricer> percentage(Charge.Percentage charge) {
        Window period = days.during(null);
        List<Stretch<Object>> stretches = Stretch.of(
                days,
                period,
                charge.when(),
                charge.percent(),
                (scope, formula) -> gauges.needsUsage(formula) ? formula : scope.number(formula));
        List<Part> parts =
                stretches.stream().map(stretch -> part(charge, stretch, period)).toList();
        return List.of((meter, lines) -> {
            Measured covered = lines.coveredBy(charge);
            for (Part part : parts) {
                Measured percent = part.percent().read(meter);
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
        List<Stretch<Exact>> stretches =
                Stretch.of(days, days.during(null), charge.when(), charge.minimum(), Scope::number);
        if (stretches.isEmpty()) {
            return List.of();
        }
        Money least = stretches.stream()
                .map(stretch -> stretch.price()
                        .times(stretch.window().count(charge.per()).value()))
                .reduce(Exact.ZERO, Exact::plus)
                .toMoney();
        Heading heading = Heading.of(charge, charge.name(), days.during(null), "bill");
        return List.of((meter, lines) -> {
            Measured covered = lines.coveredBy(charge);
            Exact shortfall = least.exact().minus(covered.value());
            if (shortfall.signum() > 0) {
                lines.add(heading, Exact.ONE, shortfall, () -> {
                    List<String> steps = new ArrayList<>(covered.steps().get());
                    for (Stretch<Exact> stretch : stretches) {
                        steps.addAll(Measured.join(
                                stretch.priceSteps(charge.clause()),
                                stretch.window().count(charge.per()).steps().get()));
                    }
                    steps.add("That falls short of the minimum of " + least.display());
                    return steps;
                });
            }
        });
    }

    private record Part(Heading heading, Measured share, Gauge percent) {}

    private Part part(Charge.Percentage charge, Stretch<Object> stretch, Window period) {
        Heading heading = Heading.of(charge, charge.name(), stretch.window(), Line.DOLLARS);
        Measured share = stretch.window().count("bill");
        if (stretch.price() instanceof Exact fixed) {
            Measured percent = new Measured(fixed, () -> stretch.priceSteps(charge.clause()));
            return new Part(heading, share, meter -> percent);
        }
        Function<Meter, Scope> scopes = gauges.scopeFor(stretch.formula(), period, stretch.scope());
        return new Part(heading, share, meter -> {
            Scope scope = scopes.apply(meter);
            return new Measured(
                    scope.number(stretch.formula()),
                    () -> scope.explain(stretch.formula(), charge.clause()).steps());
        });
    }
}
