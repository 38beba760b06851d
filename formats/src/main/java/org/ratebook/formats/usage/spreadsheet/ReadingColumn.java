package org.ratebook.formats.usage.spreadsheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.usage.Flow;
import org.ratebook.formats.usage.FileUnit;

/**
 * A column of readings, and what its heading says that they measure.
 *
 * @param unit null when the heading and cells name no known unit
 * @param flow null when the heading names no direction other than plain use
 * @param average whether a demand is the interval's average, and so stands for its energy
 */
record ReadingColumn(
        SampledColumn column,
        @Nullable FileUnit unit,
        @Nullable Flow flow,
        boolean average) {
    static final Predicate<String> PEAK = HeadingWords.anyOf("peak|max(imum)?");

    private static final Predicate<String> MEASURED =
            HeadingWords.anyOf("values?|quantity|qty|energy|demand|volume|load|readings?");
    private static final Predicate<String> OTHER = HeadingWords.anyOf(
            "costs?|price|rate|charges?|[$%].*|usd|dollars|cents|per"
                    + "|temp(erature)?|factor|pf|volt(s|age)?|quality|status|flag|type|id|number|multiplier|co2|carbon");
    private static final Predicate<String> RUNNING =
            HeadingWords.anyOf("read(ings?)?|register|index|cumulative|odometer");
    private static final Predicate<String> INTERVAL = HeadingWords.anyOf("interval|usage");
    private static final Predicate<String> DEMAND = HeadingWords.anyOf("demand");
    private static final Predicate<String> TOTAL = HeadingWords.anyOf("total");
    private static final Predicate<String> PLAIN_USE = HeadingWords.anyOf("usage|used?");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]");

    static boolean isHeading(String words) {
        return !OTHER.test(words)
                && (FileUnit.in(words) != null || HeadingWords.flow(words) != null || MEASURED.test(words));
    }

    /** The readings of a one-row-a-day table, whose headings are times and say nothing else. */
    static ReadingColumn unnamed(SampledColumn first) {
        return new ReadingColumn(first, FileUnit.in(first.heading()), null, true);
    }

    /**
     * The columns to read, leaving out those that duplicate or derive from others.
     *
     * @throws Refusal when the only readings are a register's, or two columns claim to be the same thing
     */
    static List<ReadingColumn> among(List<SampledColumn> candidates, List<SampledColumn> all) {
        List<SampledColumn> used = candidates.stream()
                .filter(column -> !column.named(RUNNING) || column.named(INTERVAL))
                .toList();
        if (used.isEmpty()) {
            throw new Refusal(
                    "the column \"" + candidates.get(0).heading()
                            + "\" may hold register reads, not the use in each interval",
                    "If it is the use, head it with its unit alone, such as kwh. Import register reads as reads.");
        }
        List<ReadingColumn> named = used.stream().map(ReadingColumn::of).toList();
        List<ReadingColumn> kept = new ArrayList<>();
        for (ReadingColumn quantity : named) {
            if (!quantity.isDerived(named) && quantity.isBest(named, all)) {
                kept.add(new ReadingColumn(
                        quantity.column, quantity.unit, quantity.flow, quantity.standsForEnergy(named)));
            }
        }
        return kept;
    }

    /** What the heading has in brackets, where a unit would be; empty if that is nothing or a direction. */
    String bracketed() {
        Matcher found = BRACKETED.matcher(column.heading());
        return found.find() && HeadingWords.flow(HeadingWords.of(found.group(1))) == null ? found.group(1) : "";
    }

    private static ReadingColumn of(SampledColumn column) {
        FileUnit unit = FileUnit.in(column.heading());
        if (unit == null && column.holds(cell -> ValueCells.unitIn(cell) != null)) {
            unit = column.samples().stream()
                    .map(ValueCells::unitIn)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow();
        }
        if (unit == null && column.named(DEMAND) && !column.heading().contains("(")) {
            unit = FileUnit.KW;
        }
        Flow flow = HeadingWords.flow(column.words());
        boolean plain = flow == Flow.FORWARD && column.named(PLAIN_USE);
        return new ReadingColumn(column, unit, plain ? null : flow, !column.named(PEAK));
    }

    /** Net is delivered less received, so beside a column of what was delivered it adds nothing. */
    private boolean isDerived(List<ReadingColumn> all) {
        return flow == Flow.NET
                && all.stream()
                        .anyMatch(other -> other.direction() == Flow.FORWARD && Objects.equals(other.unit, unit));
    }

    private boolean standsForEnergy(List<ReadingColumn> all) {
        if (unit == null || !unit.isDemand()) {
            return average;
        }
        String energy = unit.hours().symbol();
        return average
                && all.stream()
                        .noneMatch(other -> other.direction() == direction()
                                && (other.unit == null
                                        ? energy.equals("kWh")
                                        : other.unit.symbol().equals(energy)));
    }

    /** Of columns for the same thing, a total wins, then one that names its direction, then shorter intervals. */
    private boolean isBest(List<ReadingColumn> named, List<SampledColumn> all) {
        List<ReadingColumn> rivals = named.stream()
                .filter(other -> other.symbol().equals(symbol()) && other.direction() == direction())
                .filter(other -> unit == null || !unit.isDemand() || other.average == average)
                .toList();
        Comparator<ReadingColumn> better = Comparator.<ReadingColumn, Boolean>comparing(it -> !it.column.named(TOTAL))
                .thenComparing(it -> it.flow == null)
                .thenComparingLong(it -> DurationColumns.usual(it.column, all));
        List<ReadingColumn> ranked = rivals.stream().sorted(better).toList();
        if (ranked.size() > 1 && better.compare(ranked.get(0), ranked.get(1)) == 0) {
            throw new Refusal(
                    "the columns \"%s\" and \"%s\" both seem to give the same readings"
                            .formatted(
                                    ranked.get(0).column.heading(),
                                    ranked.get(1).column.heading()),
                    "Remove one of them, or add a column headed total.");
        }
        return ranked.get(0).equals(this);
    }

    private String symbol() {
        return unit == null ? "" : unit.symbol();
    }

    private Flow direction() {
        return flow == null ? Flow.FORWARD : flow;
    }
}
