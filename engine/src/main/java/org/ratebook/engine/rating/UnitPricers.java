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
    private final BillingDays days;
    private final Determinants determinants;

    UnitPricers(BillingDays days, Determinants determinants) {
        this.days = days;
        this.determinants = determinants;
    }

    List<Pricer> flat(Charge.Flat charge) {
        UsageWindow season = days.during(charge.during());
        return priced(charge, charge.name(), charge.price(), season, window -> {
            if (Charge.SPANS.contains(charge.per())) {
                DeterminantValue count = counted(charge, window);
                return metered -> count;
            }
            return isDemand(charge)
                    ? forSpans(charge, determinants.of(charge.per(), season), window)
                    : determinants.of(charge.per(), window);
        });
    }

    List<Pricer> tier(Charge.Tiered charge, int tier) {
        UsageWindow season = days.during(charge.during());
        return priced(
                charge,
                charge.nameOf(tier),
                charge.tiers().get(tier).price(),
                season,
                window -> isDemand(charge)
                        ? forSpans(charge, inTier(charge, tier, determinants.of(charge.per(), season), window), window)
                        : inTier(charge, tier, determinants.of(charge.per(), window), window));
    }

    private List<Pricer> priced(
            Charge.PerUnit charge,
            String name,
            Dated<Formula> price,
            UsageWindow season,
            Function<UsageWindow, BillingDeterminant> gaugeOf) {
        List<Pricer> pricers = new ArrayList<>();
        for (PricePeriod<Exact> pricePeriod : PricePeriod.of(days, season, charge.when(), price, Scope::number)) {
            LineHeading heading =
                    LineHeading.of(charge, name, pricePeriod.window(), unit(charge, pricePeriod.window()));
            BillingDeterminant determinant = gaugeOf.apply(pricePeriod.window());
            pricers.add((metered, lines) -> {
                DeterminantValue quantity = determinant.read(metered);
                lines.add(
                        heading,
                        quantity.value(),
                        pricePeriod.price(),
                        () -> DeterminantValue.join(quantity.steps().get(), pricePeriod.priceSteps(charge.clause())));
            });
        }
        return pricers;
    }

    private DeterminantValue counted(Charge.Flat charge, UsageWindow window) {
        DeterminantValue spans = window.count(charge.per());
        if (charge.forEach() == null) {
            return spans;
        }
        Exact things = days.lastScope().number(Formula.parse(charge.forEach()));
        return spans.then(spans.value().times(things), () -> charge.forEach() + " is " + things.display());
    }

    /** A demand is measured once over its whole season, then charged for the months or days that each price holds. */
    private BillingDeterminant forSpans(Charge.PerUnit charge, BillingDeterminant demand, UsageWindow window) {
        DeterminantValue spans = window.count(spanOf(charge));
        if (spans.value().equals(Exact.ONE)) {
            return demand;
        }
        return metered -> {
            DeterminantValue peak = demand.read(metered);
            return new DeterminantValue(
                    peak.value().times(spans.value()),
                    () -> DeterminantValue.join(
                            peak.steps().get(), spans.steps().get()));
        };
    }

    private BillingDeterminant inTier(Charge.Tiered charge, int tier, BillingDeterminant whole, UsageWindow window) {
        return new TierDeterminant(charge, tier, whole, window, days, determinants);
    }

    /** Whether a demand's prices are for a month or a day. */
    private String spanOf(Charge.PerUnit charge) {
        return ((Quantity.Demand) determinants.quantity(charge.per())).pricedPer();
    }

    private boolean isDemand(Charge.PerUnit charge) {
        return !Charge.SPANS.contains(charge.per()) && determinants.quantity(charge.per()) instanceof Quantity.Demand;
    }

    /** 140 kW for half a month is 70 kW-month; for exactly one month it is plain kW. */
    private String unit(Charge.PerUnit charge, UsageWindow window) {
        if (charge instanceof Charge.Flat flat && flat.forEach() != null) {
            Input counted = Objects.requireNonNull(days.book().inputs().get(flat.forEach()));
            return over(Objects.requireNonNullElse(counted.unit(), "unit"), charge.per(), window);
        }
        if (Charge.SPANS.contains(charge.per())) {
            return charge.per();
        }
        String unit = determinants.quantity(charge.per()).unit();
        return isDemand(charge) ? over(unit, spanOf(charge), window) : unit;
    }

    private static String over(String unit, String span, UsageWindow window) {
        return window.count(span).value().equals(Exact.ONE) ? unit : unit + "-" + span;
    }
}
