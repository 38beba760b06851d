package org.ratebook.engine.rating;

import java.math.RoundingMode;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.book.Quantity;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.usage.Flaw;

/** The billing demand of a window: its peak, from a register or from intervals, raised to its floors and rounded. */
final class DemandDeterminant implements BillingDeterminant {
    private final Quantity.Demand demand;
    private final Quantity.Metered source;
    private final UsageWindow window;
    private final String register;
    private final Scope scope;
    private final ZoneId zone;
    private final Exact factor;
    private final @Nullable BillingDeterminant ratchet;
    private final Exact floor;
    private final @Nullable Exact step;

    DemandDeterminant(
            String name,
            Quantity.Demand demand,
            Quantity.Metered source,
            @Nullable BillingDeterminant ratchet,
            UsageWindow window,
            BillingDays days) {
        this.demand = demand;
        this.source = source;
        this.window = window;
        this.register = demand.register(name, window.hours());
        this.scope = days.lastScope();
        this.zone = days.book().zone();
        this.factor = factorOf(demand, days);
        this.ratchet = ratchet;
        this.floor = demand.atLeast() == null ? Exact.ZERO : scope.number(demand.atLeast());
        this.step = demand.roundTo() == null ? null : Exact.of(demand.roundTo());
    }

    static Exact factorOf(Quantity.Demand demand, BillingDays days) {
        return demand.times() == null ? Exact.ONE : days.lastScope().number(demand.times());
    }

    @Override
    public DeterminantValue read(MeteredUsage metered) {
        DeterminantValue peak = peak(metered);
        if (peak == null) {
            return ConsumptionDeterminant.leftOff(
                    metered, demand, register, demand.coincident() ? "demand at the system's peak" : source.unit());
        }
        if (ratchet != null) {
            peak = raised(peak, metered.once(ratchet));
        }
        Formula atLeast = demand.atLeast();
        if (atLeast != null && floor.compareTo(peak.value()) > 0) {
            Supplier<List<String>> measured = peak.steps();
            peak = new DeterminantValue(
                            floor,
                            () -> DeterminantValue.join(
                                    measured.get(),
                                    scope.explain(atLeast, demand.clause()).steps()))
                    .then(floor, () -> "Raised to " + atLeast + " = " + inUnits(floor));
        }
        if (step == null) {
            return peak;
        }
        Exact rounded = peak.value().rounded(step, RoundingMode.HALF_UP);
        return peak.then(
                rounded, () -> demand.label() + ", rounded: " + inUnits(rounded) + " (" + demand.clause() + ")");
    }

    private static DeterminantValue raised(DeterminantValue peak, DeterminantValue floor) {
        return floor.value().compareTo(peak.value()) <= 0
                ? peak
                : new DeterminantValue(
                        floor.value(),
                        () -> DeterminantValue.join(
                                peak.steps().get(), floor.steps().get()));
    }

    boolean isKnown(MeteredUsage metered) {
        return metered.given(register) != null || metered.hasSeries(source);
    }

    /** The peak as measured, before any floor. Null when the usage does not tell it, and need not. */
    @Nullable
    DeterminantValue peak(MeteredUsage metered) {
        Exact given = metered.hasFigures() ? metered.given(register) : null;
        if (given != null) {
            return DeterminantValue.of(given, () -> register + " is " + inUnits(given));
        }
        int seconds = demand.minutes() * 60;
        LoadProfile profile = demand.coincident() ? null : metered.profile(source, seconds);
        if (profile == null) {
            if (demand.coincident() || source.optional()) {
                return null;
            }
            throw ConsumptionDeterminant.missing(metered, register, source);
        }
        LoadProfile.Peak peak = profile.peak(window);
        if (peak.seconds() > seconds) {
            metered.warn("The " + source.unit() + " readings are longer than " + demand.minutes()
                    + " minutes, so the demand billed is only a lower bound.");
        }
        Exact rate = demand.times() == null ? peak.rate() : peak.rate().times(factor);
        return DeterminantValue.of(
                rate,
                () -> rate.signum() == 0
                        ? "There was no demand in " + window.describe()
                        : "The peak of " + window.describe() + " was " + inUnits(rate) + ", over the "
                                + peak.seconds() / 60 + " minutes from "
                                + Flaw.moment(peak.start().getAsLong(), zone)
                                + (factor.equals(Exact.ONE)
                                        ? ""
                                        : " (" + peak.rate().display() + " " + source.unit() + " an hour × "
                                                + demand.times() + ")"));
    }

    private String inUnits(Exact amount) {
        return amount.display() + " " + demand.unit();
    }
}
