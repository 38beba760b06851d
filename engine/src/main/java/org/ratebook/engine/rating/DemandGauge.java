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

/** The billing demand of a window: its peak, from a register or from intervals, raised to its floor and rounded. */
final class DemandGauge implements Gauge {
    private final Quantity.Demand demand;
    private final Quantity.Metered source;
    private final Window window;
    private final String register;
    private final Scope scope;
    private final ZoneId zone;
    private final Exact floor;
    private final @Nullable Exact step;

    DemandGauge(String name, Quantity.Demand demand, Quantity.Metered source, Window window, Days days) {
        this.demand = demand;
        this.source = source;
        this.window = window;
        this.register = demand.register(name, window.hours());
        this.scope = days.lastScope();
        this.zone = days.book().zone();
        this.floor = demand.atLeast() == null ? Exact.ZERO : scope.number(demand.atLeast());
        this.step = demand.roundTo() == null ? null : Exact.of(demand.roundTo());
    }

    @Override
    public Measured read(Meter meter) {
        Measured peak = peak(meter);
        Formula atLeast = demand.atLeast();
        if (atLeast != null && floor.compareTo(peak.value()) > 0) {
            Supplier<List<String>> measured = peak.steps();
            peak = new Measured(
                            floor,
                            () -> Measured.join(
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

    private Measured peak(Meter meter) {
        Exact given = meter.hasFigures() ? meter.given(register) : null;
        if (given != null) {
            return Measured.of(given, () -> register + " is " + inUnits(given));
        }
        int seconds = demand.minutes() * 60;
        Profile profile = meter.profile(source, seconds);
        if (profile == null) {
            throw TotalGauge.missing(meter, register, source);
        }
        Profile.Peak peak = profile.peak(window);
        if (peak.seconds() > seconds) {
            meter.warn("The " + source.unit() + " readings are longer than " + demand.minutes()
                    + " minutes, so the demand billed is only a lower bound.");
        }
        return Measured.of(
                peak.rate(),
                () -> peak.rate().signum() == 0
                        ? "There was no demand in " + window.describe()
                        : "The peak of " + window.describe() + " was " + inUnits(peak.rate()) + ", over the "
                                + peak.seconds() / 60 + " minutes from "
                                + Flaw.moment(peak.start().getAsLong(), zone));
    }

    private String inUnits(Exact amount) {
        return amount.display() + " " + demand.unit();
    }
}
