package org.ratebook.engine.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Quantity;
import org.ratebook.engine.calendar.TimeOfUse;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.usage.Flow;

/** The consumption in a window: from registers, else from intervals, else converted from another metered quantity. */
final class TotalGauge implements Gauge {
    /** A time-of-use register, with how many of its season's days are in the window and in the period. */
    private record Register(String name, int daysInWindow, int daysInPeriod) {}

    private final String name;
    private final Quantity.Metered quantity;
    private final Window window;
    private final int daysInWindow;
    private final int daysInPeriod;

    /** The registers that make up the window, one list for each way that the book divides the hours. */
    private final List<List<Register>> registerSets = new ArrayList<>();

    private final @Nullable Function<Meter, Scope> conversion;
    private final Map<String, String> carriedOver;

    TotalGauge(String name, Quantity.Metered quantity, Window window, Days days, Gauges gauges) {
        this.name = name;
        this.quantity = quantity;
        this.window = window;
        this.daysInWindow = window.dayCount();
        this.daysInPeriod = days.count();
        for (TimeOfUse hours : days.book().timeOfUse().values()) {
            List<Register> registers = hours.periods().keySet().stream()
                    .filter(period -> window.hours() == null || period.equals(window.hours()))
                    .map(period -> {
                        Window season = days.during(period);
                        return new Register(
                                quantity.register(name, period),
                                window.within(season).dayCount(),
                                season.dayCount());
                    })
                    .toList();
            if (!registers.isEmpty()) {
                registerSets.add(registers);
            }
        }
        Formula otherwise = quantity.otherwise();
        this.conversion = otherwise == null ? null : gauges.scopeFor(otherwise, window, days.lastScope());
        this.carriedOver = otherwise == null || !days.atOwnRates()
                ? Map.of()
                : days.lastScope().carriedOver(otherwise);
    }

    @Override
    public Measured read(Meter meter) {
        Measured given = meter.hasFigures() ? fromFigures(meter) : null;
        if (given != null) {
            if (meter.hasSeries(quantity)) {
                meter.warn("The figure given for " + name + " is billed, not the interval readings.");
            }
            return given;
        }
        Profile profile = meter.profile(quantity, 0);
        if (profile != null) {
            Exact sum = quantity.flow() == Flow.REVERSE ? profile.sum(window).abs() : profile.sum(window);
            return Measured.of(
                    sum,
                    () -> "The readings in " + window.describe() + " sum to " + sum.display() + " " + quantity.unit());
        }
        if (conversion != null && quantity.otherwise() != null) {
            carriedOver.forEach((value, warning) -> {
                if (meter.given(value) == null) {
                    meter.warn(warning);
                }
            });
            return converted(quantity.otherwise(), conversion.apply(meter));
        }
        if (quantity.optional() && !(meter.hasFigures() && meter.given(name) != null)) {
            // Most customers export nothing, and that is no cause for a warning.
            return quantity.flow() == Flow.REVERSE ? Measured.NOTHING : leftOff(meter, quantity, name, quantity.unit());
        }
        throw missing(meter, window.hours() == null ? name : quantity.register(name, window.hours()), quantity);
    }

    static Measured leftOff(Meter meter, Quantity quantity, String register, String lacking) {
        meter.warn(quantity.label() + " is left off the bill: the usage has no " + lacking + ", and '" + register
                + "' was not given.");
        return Measured.NOTHING;
    }

    static Refusal missing(Meter meter, String register, Quantity.Metered source) {
        String held = meter.describeSeries();
        return new Refusal(
                "the usage '" + register + "' is missing"
                        + (held.isEmpty() ? "" : " (the readings are of " + held + ")"),
                "Give it for the period, or give interval readings of " + source.unit() + ".");
    }

    private @Nullable Measured fromFigures(Meter meter) {
        Exact whole = window.hours() == null ? meter.given(name) : null;
        for (List<Register> registers : registerSets) {
            if (registers.stream().anyMatch(register -> meter.given(register.name()) != null)) {
                return fromRegisters(meter, registers, whole);
            }
        }
        return whole == null ? null : Gauges.share(whole, name, quantity.unit(), daysInWindow, daysInPeriod);
    }

    private Measured fromRegisters(Meter meter, List<Register> registers, @Nullable Exact whole) {
        List<Measured> parts = new ArrayList<>();
        Exact all = Exact.ZERO;
        for (Register register : registers) {
            Exact figure = meter.given(register.name());
            if (register.daysInPeriod() == 0) {
                if (figure != null && figure.signum() != 0) {
                    throw new Refusal(
                            register.name() + " is " + figure + ", but its season is not in this period",
                            "Correct the reads.");
                }
            } else if (figure == null) {
                throw missing(meter, register.name(), quantity);
            } else {
                all = all.plus(figure);
                parts.add(Gauges.share(
                        figure, register.name(), quantity.unit(), register.daysInWindow(), register.daysInPeriod()));
            }
        }
        if (whole != null && !whole.equals(all)) {
            // Registers are read to whole units, so they seldom agree exactly. The time-of-use ones are billed.
            meter.warn("The time-of-use registers sum to " + all.display() + ", which is billed, but " + name + " is "
                    + whole.display() + ".");
        }
        return new Measured(
                parts.stream().map(Measured::value).reduce(Exact.ZERO, Exact::plus),
                () -> parts.stream()
                        .flatMap(part -> part.steps().get().stream())
                        .toList());
    }

    private Measured converted(Formula formula, Scope scope) {
        try {
            Exact amount = scope.number(formula);
            String part = window.isWholePeriod() ? "" : " for " + window.describe();
            return new Measured(
                    amount,
                    () -> Measured.join(
                            scope.explain(formula, quantity.clause()).steps(),
                            List.of(quantity.label() + part + ": " + formula + " = " + amount.display() + " ("
                                    + quantity.clause() + ")")));
        } catch (Refusal refusal) {
            throw new Refusal(refusal.problems().stream()
                    .map(problem -> problem.cause().contains("is missing")
                            ? new Problem(
                                    problem.where(),
                                    problem.cause(),
                                    problem.remedy() + " Or give '" + name + "' itself.")
                            : problem)
                    .toList());
        }
    }
}
