package org.ratebook.engine.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Charge;
import org.ratebook.engine.book.Quantity;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.Scope;

/** Prepares the charges that are priced per something: flat and tiered. */
final class UnitPricers {
    private final Days days;
    private final Gauges gauges;

    UnitPricers(Days days, Gauges gauges) {
        this.days = days;
        this.gauges = gauges;
    }

    List<Pricer> flat(Charge.Flat charge) {
        Window season = days.during(charge.during());
        return priced(charge, charge.name(), charge.price(), season, window -> {
            if (Charge.SPANS.contains(charge.per())) {
                Measured count = counted(charge, window);
                return meter -> count;
            }
            return isDemand(charge)
                    ? forMonths(gauges.of(charge.per(), season), window)
                    : gauges.of(charge.per(), window);
        });
    }

    List<Pricer> tier(Charge.Tiered charge, int tier) {
        Window season = days.during(charge.during());
        return priced(
                charge,
                charge.nameOf(tier),
                charge.tiers().get(tier).price(),
                season,
                window -> isDemand(charge)
                        ? forMonths(inTier(charge, tier, gauges.of(charge.per(), season), window), window)
                        : inTier(charge, tier, gauges.of(charge.per(), window), window));
    }

    private List<Pricer> priced(
            Charge.PerUnit charge, String name, Dated<Formula> price, Window season, Function<Window, Gauge> gaugeOf) {
        List<Pricer> pricers = new ArrayList<>();
        for (Stretch<Exact> stretch : Stretch.of(days, season, charge.when(), price, Scope::number)) {
            Heading heading = Heading.of(charge, name, stretch.window(), unit(charge, stretch.window()));
            Gauge gauge = gaugeOf.apply(stretch.window());
            pricers.add((meter, lines) -> {
                Measured quantity = gauge.read(meter);
                lines.add(
                        heading,
                        quantity.value(),
                        stretch.price(),
                        () -> Measured.join(quantity.steps().get(), stretch.priceSteps(charge.clause())));
            });
        }
        return pricers;
    }

    private Measured counted(Charge.Flat charge, Window window) {
        Measured spans = window.count(charge.per());
        if (charge.forEach() == null) {
            return spans;
        }
        Exact things = days.lastScope().number(Formula.parse(charge.forEach()));
        return spans.then(spans.value().times(things), () -> charge.forEach() + " is " + things.display());
    }

    /** A demand is measured once over its whole season, then charged for the months that each price holds. */
    private static Gauge forMonths(Gauge demand, Window window) {
        Measured months = window.count("month");
        if (months.value().equals(Exact.ONE)) {
            return demand;
        }
        return meter -> {
            Measured peak = demand.read(meter);
            return new Measured(
                    peak.value().times(months.value()),
                    () -> Measured.join(peak.steps().get(), months.steps().get()));
        };
    }

    private Gauge inTier(Charge.Tiered charge, int tier, Gauge whole, Window window) {
        Exact lower = tier == 0 ? Exact.ZERO : Objects.requireNonNull(limit(charge, tier - 1, window));
        Exact upper = limit(charge, tier, window);
        if (upper != null && upper.compareTo(lower) < 0) {
            throw new Refusal(
                    "the tiers of '" + charge.name() + "' are out of order: " + upper + " is below " + lower,
                    "Correct the values that set their limits.");
        }
        boolean perSpan = Charge.SPANS.contains(charge.tiersPer());
        Gauge scale =
                perSpan ? meter -> new Measured(Exact.ONE, List::of) : gauges.of(charge.tiersPer(), days.during(null));
        Measured spans = window.count(perSpan ? charge.tiersPer() : "bill");
        return meter -> {
            Measured used = whole.read(meter);
            Measured times = scale.read(meter);
            Exact from = lower.times(times.value());
            Exact to = upper == null ? null : upper.times(times.value());
            Exact inside = (to == null ? used.value() : used.value().min(to))
                    .minus(from)
                    .max(Exact.ZERO);
            return new Measured(
                    inside,
                    () -> Stream.of(
                                    used.steps().get(),
                                    times.steps().get(),
                                    isDemand(charge) || spans.value().equals(Exact.ONE)
                                            ? List.<String>of()
                                            : spans.steps().get(),
                                    List.of("Of " + used.value().display() + ", this tier takes what is above "
                                            + from.display() + (to == null ? "" : " and up to " + to.display())))
                            .reduce(List.of(), Measured::join));
        };
    }

    /** Limits on energy grow with the days; limits on demand do not. */
    private @Nullable Exact limit(Charge.Tiered charge, int tier, Window window) {
        Dated<Formula> upTo = charge.tiers().get(tier).upTo();
        if (upTo == null) {
            return null;
        }
        return isDemand(charge)
                ? window.spread(upTo, "day").dividedBy(Exact.of(window.dayCount()))
                : window.spread(upTo, charge.tiersPer());
    }

    private boolean isDemand(Charge.PerUnit charge) {
        return !Charge.SPANS.contains(charge.per()) && gauges.quantity(charge.per()) instanceof Quantity.Demand;
    }

    /** 140 kW for half a month is 70 kW-month; for exactly one month it is plain kW. */
    private String unit(Charge.PerUnit charge, Window window) {
        if (charge instanceof Charge.Flat flat && flat.forEach() != null) {
            Input counted = Objects.requireNonNull(days.book().inputs().get(flat.forEach()));
            return over(Objects.requireNonNullElse(counted.unit(), "unit"), charge.per(), window);
        }
        if (Charge.SPANS.contains(charge.per())) {
            return charge.per();
        }
        String unit = gauges.quantity(charge.per()).unit();
        return isDemand(charge) ? over(unit, "month", window) : unit;
    }

    private static String over(String unit, String span, Window window) {
        return window.count(span).value().equals(Exact.ONE) ? unit : unit + "-" + span;
    }
}
