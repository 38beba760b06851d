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
final class ConsumptionDeterminant implements BillingDeterminant {
    /** A time-of-use register, with how many of its season's days are in the window and in the period. */
    private record Register(String name, int daysInWindow, int daysInPeriod) {}

    private final String name;
    private final Quantity.Metered quantity;
    private final UsageWindow window;
    private final int daysInWindow;
    private final int daysInPeriod;

    /** The registers that make up the window, one list for each way that the book divides the hours. */
    private final List<List<Register>> registerSets = new ArrayList<>();

    private final @Nullable Function<MeteredUsage, Scope> conversion;
    private final Map<String, String> carriedOver;

    ConsumptionDeterminant(
            String name, Quantity.Metered quantity, UsageWindow window, BillingDays days, Determinants determinants) {
        this.name = name;
        this.quantity = quantity;
        this.window = window;
        this.daysInWindow = window.dayCount();
        this.daysInPeriod = days.count();
        for (TimeOfUse hours : days.book().timeOfUse().values()) {
            List<Register> registers = hours.periods().keySet().stream()
                    .filter(period -> window.hours() == null || period.equals(window.hours()))
                    .map(period -> {
                        UsageWindow season = days.during(period);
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
        this.conversion = otherwise == null ? null : determinants.scopeFor(otherwise, window, days.lastScope());
        this.carriedOver = otherwise == null || !days.atOwnRates()
                ? Map.of()
                : days.lastScope().carriedOver(otherwise);
    }

    @Override
    public DeterminantValue read(MeteredUsage metered) {
        DeterminantValue given = metered.hasFigures() ? fromFigures(metered) : null;
        if (given != null) {
            if (metered.hasSeries(quantity)) {
                metered.warn("The figure given for " + name + " is billed, not the interval readings.");
            }
            return given;
        }
        LoadProfile profile = metered.profile(quantity, 0);
        if (profile != null) {
            Exact sum = quantity.flow() == Flow.REVERSE ? profile.sum(window).abs() : profile.sum(window);
            return DeterminantValue.of(
                    sum,
                    () -> "The readings in " + window.describe() + " sum to " + sum.display() + " " + quantity.unit());
        }
        if (conversion != null && quantity.otherwise() != null) {
            carriedOver.forEach((value, warning) -> {
                if (metered.given(value) == null) {
                    metered.warn(warning);
                }
            });
            return converted(quantity.otherwise(), conversion.apply(metered));
        }
        if (quantity.optional() && !(metered.hasFigures() && metered.given(name) != null)) {
            // Most customers export nothing, and that is no cause for a warning.
            return quantity.flow() == Flow.REVERSE
                    ? DeterminantValue.NOTHING
                    : leftOff(metered, quantity, name, quantity.unit());
        }
        throw missing(metered, window.hours() == null ? name : quantity.register(name, window.hours()), quantity);
    }

    static DeterminantValue leftOff(MeteredUsage metered, Quantity quantity, String register, String lacking) {
        metered.warn(quantity.label() + " is left off the bill: the usage has no " + lacking + ", and '" + register
                + "' was not given.");
        return DeterminantValue.NOTHING;
    }

    static Refusal missing(MeteredUsage metered, String register, Quantity.Metered source) {
        String held = metered.describeSeries();
        return new Refusal(
                "the usage '" + register + "' is missing"
                        + (held.isEmpty() ? "" : " (the readings are of " + held + ")"),
                "Give it for the period, or give interval readings of " + source.unit() + ".");
    }

    private @Nullable DeterminantValue fromFigures(MeteredUsage metered) {
        Exact whole = window.hours() == null ? metered.given(name) : null;
        for (List<Register> registers : registerSets) {
            if (registers.stream().anyMatch(register -> metered.given(register.name()) != null)) {
                return fromRegisters(metered, registers, whole);
            }
        }
        return whole == null ? null : Determinants.share(whole, name, quantity.unit(), daysInWindow, daysInPeriod);
    }

    private DeterminantValue fromRegisters(MeteredUsage metered, List<Register> registers, @Nullable Exact whole) {
        List<DeterminantValue> parts = new ArrayList<>();
        Exact all = Exact.ZERO;
        for (Register register : registers) {
            Exact figure = metered.given(register.name());
            if (register.daysInPeriod() == 0) {
                if (figure != null && figure.signum() != 0) {
                    throw new Refusal(
                            register.name() + " is " + figure + ", but its season is not in this period",
                            "Correct the reads.");
                }
            } else if (figure == null) {
                throw missing(metered, register.name(), quantity);
            } else {
                all = all.plus(figure);
                parts.add(Determinants.share(
                        figure, register.name(), quantity.unit(), register.daysInWindow(), register.daysInPeriod()));
            }
        }
        if (whole != null && !whole.equals(all)) {
            // Registers are read to whole units, so they seldom agree exactly. The time-of-use ones are billed.
            metered.warn("The time-of-use registers sum to " + all.display() + ", which is billed, but " + name + " is "
                    + whole.display() + ".");
        }
        return new DeterminantValue(
                parts.stream().map(DeterminantValue::value).reduce(Exact.ZERO, Exact::plus),
                () -> parts.stream()
                        .flatMap(part -> part.steps().get().stream())
                        .toList());
    }

    private DeterminantValue converted(Formula formula, Scope scope) {
        try {
            Exact amount = scope.number(formula);
            String part = window.isWholePeriod() ? "" : " for " + window.describe();
            return new DeterminantValue(
                    amount,
                    () -> DeterminantValue.join(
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
