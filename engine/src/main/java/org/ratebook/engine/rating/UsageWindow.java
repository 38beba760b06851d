package org.ratebook.engine.rating;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Scope;

/** The time that a charge covers: some days of a period, and on them all hours or one time-of-use period's. */
final class UsageWindow {
    private final BillingDays all;
    private final BitSet days;
    private final @Nullable String hours;
    private final int[] slices;
    private final Exact months;

    UsageWindow(BillingDays all, BitSet days, @Nullable String hours) {
        this.all = all;
        this.days = days;
        this.hours = hours;
        this.slices = all.slices().within(days, hours);
        this.months = daysByMonthLength().entrySet().stream()
                .map(part -> Exact.of(part.getValue()).dividedBy(part.getKey()))
                .reduce(Exact.ZERO, Exact::plus);
    }

    IntStream days() {
        return days.stream();
    }

    int dayCount() {
        return days.cardinality();
    }

    /** The time-of-use period, or null for all hours. */
    @Nullable
    String hours() {
        return hours;
    }

    int[] slices() {
        return slices;
    }

    boolean isWholePeriod() {
        return dayCount() == all.count();
    }

    LocalDate first() {
        return all.date(days.nextSetBit(0));
    }

    LocalDate last() {
        return all.date(days.length() - 1);
    }

    /** These hours on other days. */
    UsageWindow on(BitSet otherDays) {
        return new UsageWindow(all, otherDays, hours);
    }

    /** All hours of these days. */
    UsageWindow allHours() {
        return new UsageWindow(all, days, null);
    }

    /** Another window's hours, on the days that both have. */
    UsageWindow within(UsageWindow other) {
        BitSet shared = (BitSet) days.clone();
        shared.and(other.days);
        return other.on(shared);
    }

    /** The length of the window in months, days or bills. */
    DeterminantValue count(String span) {
        return switch (span) {
            case "month" -> new DeterminantValue(months, this::explainMonths);
            case "day" ->
                DeterminantValue.of(
                        Exact.of(dayCount()), () -> dayCount() + " days, " + first() + " through " + last());
            default -> new DeterminantValue(Exact.of(dayCount(), all.count()), this::explainShare);
        };
    }

    /** The sum over these days of an amount that is stated for a whole month, day or bill and may change daily. */
    Exact spread(Dated<Formula> amount, String span) {
        Exact sum = Exact.ZERO;
        for (int day : days().toArray()) {
            Scope scope = all.scope(day).with("days", all.count());
            Exact parts = span.equals("month") ? all.monthLength(day) : Exact.of(span.equals("day") ? 1 : all.count());
            sum = sum.plus(scope.number(amount.on(scope.date())).dividedBy(parts));
        }
        return sum;
    }

    /** "the period", or "summer on-peak hours, 2023-06-01 through 2023-06-15". */
    String describe() {
        String when = isWholePeriod() ? "the period" : first() + " through " + last();
        return hours == null ? when : "the " + hours + " hours of " + when;
    }

    private List<String> explainShare() {
        return isWholePeriod()
                ? List.of()
                : List.of("These are " + dayCount() + " of the period's " + all.count() + " days");
    }

    private List<String> explainMonths() {
        return all.prorated()
                .map(proration -> List.of("Prorated: "
                        + daysByMonthLength().entrySet().stream()
                                .map(part -> part.getValue() + "/" + part.getKey())
                                .collect(Collectors.joining(" + "))
                        + " of a month (" + proration.clause() + ")"))
                .orElseGet(() -> DeterminantValue.join(
                        List.of("The period's " + all.count() + " days count as one month"), explainShare()));
    }

    private Map<Exact, Integer> daysByMonthLength() {
        Map<Exact, Integer> counts = new LinkedHashMap<>();
        days().forEach(day -> counts.merge(all.monthLength(day), 1, Integer::sum));
        return counts;
    }
}
