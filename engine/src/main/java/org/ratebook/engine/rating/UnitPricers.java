package org.ratebook.engine.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.ratebook.engine.Exact;
import org.ratebook.engine.book.Charge;
import org.ratebook.engine.book.Quantity;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.Scope;

/** Builds the pricers for flat and tiered charges. */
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
                    ? forSpans(charge, gauges.of(charge.per(), season), window)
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
                        ? forSpans(charge, inTier(charge, tier, gauges.of(charge.per(), season), window), window)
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

    /** A demand is measured once over its whole season, then charged for the months or days that each price holds. */
    private Gauge forSpans(Charge.PerUnit charge, Gauge demand, Window window) {
        Measured spans = window.count(spanOf(charge));
        if (spans.value().equals(Exact.ONE)) {
            return demand;
        }
        return meter -> {
            Measured peak = demand.read(meter);
            return new Measured(
                    peak.value().times(spans.value()),
                    () -> Measured.join(peak.steps().get(), spans.steps().get()));
        };
    }

    private Gauge inTier(Charge.Tiered charge, int tier, Gauge whole, Window window) {
        return new TierGauge(charge, tier, whole, window, days, gauges);
    }

    /** Whether a demand's prices are for a month or a day. */
    private String spanOf(Charge.PerUnit charge) {
        return ((Quantity.Demand) gauges.quantity(charge.per())).pricedPer();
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
        return isDemand(charge) ? over(unit, spanOf(charge), window) : unit;
    }

    private static String over(String unit, String span, Window window) {
        return window.count(span).value().equals(Exact.ONE) ? unit : unit + "-" + span;
    }
}
