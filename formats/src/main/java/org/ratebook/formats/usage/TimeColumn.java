package org.ratebook.formats.usage;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratebook.formats.table.Moment;
import org.ratebook.formats.table.Notation;
import org.ratebook.formats.table.Row;

/**
 * A column of dates or times, or one half of a column of ranges. It is known by what it holds, so its heading may be
 * in any language; the heading only tells a start from an end.
 *
 * @param part which half of each cell to read
 * @param hours whether the cells are bare hour numbers
 * @param utc whether the heading says that the times are UTC
 */
record TimeColumn(int index, Role role, Part part, boolean hours, boolean utc, List<Moment> samples) {
    private static final Predicate<String> START = Words.anyOf("start(s|ing|ed)?(date|time)?|begin(s|ning)?|from|hb");
    private static final Predicate<String> END = Words.anyOf("end(s|ing|ed)?(date|time)?|to|until|stop|through|he");
    private static final Predicate<String> TIME = START.or(END)
            .or(Words.anyOf("(date|time)(time|stamp)?|ts|day|hours?|hr|period|interval|epoch|when|giorno|datum|fecha"));
    private static final Predicate<String> UNRELATED =
            Words.anyOf("created|updated|modified|revision|revised|exported|downloaded|due|zone|offset|of use|peak");
    private static final Predicate<String> HOUR =
            Words.oneOf("(hour|hr)( (end|begin|start)\\w*)?|he|hb|(end|start) hour");
    private static final Predicate<String> UTC = Words.anyOf("utc|gmt");
    private static final Pattern HOUR_NUMBER = Pattern.compile("([01]?\\d|2[0-4])(?:[.,]0+)?");
    private static final Pattern RANGE =
            Pattern.compile("(?i)(.{4,40}?)(?: to | through | - | ?[\\u2013\\u2014] ?|/(?=\\d{4}-\\d\\d-))(.{4,40})");
    private static final Pattern TIGHT_RANGE =
            Pattern.compile("(?i)(.{0,30}\\d:\\d\\d ?(?:[ap]m)?)-(\\d\\d?:\\d\\d.{0,6})");

    enum Role {
        START,
        END,
        EITHER
    }

    enum Part {
        WHOLE,
        FIRST,
        SECOND
    }

    static boolean isHeading(String words) {
        return TIME.test(words);
    }

    /** None for a column that holds no times, two for one that holds ranges, and otherwise one. */
    static List<TimeColumn> of(Column column) {
        if (column.named(UNRELATED) || Durations.isColumn(column)) {
            return List.of();
        }
        if (holdsRanges(column)) {
            return List.of(of(column, Role.START, Part.FIRST, false), of(column, Role.END, Part.SECOND, false));
        }
        boolean hours = column.named(HOUR) && column.holds(HOUR_NUMBER.asMatchPredicate());
        boolean numbersCount = column.named(TIME);
        if (!hours
                && !column.holds(
                        cell -> Notation.anyMoment(cell) != null && (numbersCount || !Notation.isNumber(cell)))) {
            return List.of();
        }
        Role role = column.named(START) ? Role.START : column.named(END) ? Role.END : Role.EITHER;
        return List.of(of(column, role, Part.WHOLE, hours));
    }

    /** The two ends of a text such as "00:00 to 00:15"; empty when it is no range. */
    static List<String> halves(String text) {
        Matcher found = RANGE.matcher(text);
        return found.matches() || found.usePattern(TIGHT_RANGE).matches()
                ? List.of(found.group(1).strip(), found.group(2).strip())
                : List.of();
    }

    @Nullable
    Moment read(Row row, Notation notation) {
        Moment moment = notation.moment(text(row.cell(index), part, hours));
        return utc && moment != null && moment.offset() == null
                ? new Moment(moment.date(), moment.second(), ZoneOffset.UTC)
                : moment;
    }

    boolean givesDate() {
        return samples.stream().anyMatch(moment -> moment.date() != null);
    }

    /** A spreadsheet shows a plain date as midnight, so midnight alone is not taken for a time of day. */
    boolean givesTime() {
        return !givesDate() || samples.stream().anyMatch(moment -> moment.second() > 0);
    }

    boolean givesOffset() {
        return utc || samples.stream().anyMatch(moment -> moment.offset() != null);
    }

    private static TimeColumn of(Column column, Role role, Part part, boolean hours) {
        List<Moment> samples = column.samples().stream()
                .map(cell -> Notation.anyMoment(text(cell, part, hours)))
                .filter(Objects::nonNull)
                .toList();
        return new TimeColumn(column.index(), role, part, hours, column.named(UTC), samples);
    }

    private static String text(String cell, Part part, boolean hours) {
        if (hours) {
            Matcher found = HOUR_NUMBER.matcher(cell);
            return found.matches() ? found.group(1) + ":00" : "";
        }
        if (part == Part.WHOLE) {
            return cell;
        }
        List<String> halves = halves(cell);
        return halves.isEmpty() ? "" : halves.get(part == Part.FIRST ? 0 : 1);
    }

    /** "2024-01-31 07:00-08:00" could be a range or a time with its offset; but offsets do not change row by row. */
    private static boolean holdsRanges(Column column) {
        if (!column.holds(cell ->
                !halves(cell).isEmpty() && halves(cell).stream().allMatch(half -> Notation.anyMoment(half) != null))) {
            return false;
        }
        long endings = column.samples().stream()
                .map(cell -> text(cell, Part.SECOND, false))
                .distinct()
                .count();
        return endings > 2 || !column.holds(TimeColumn::isDatedWithOffset);
    }

    private static boolean isDatedWithOffset(String cell) {
        Moment whole = Notation.anyMoment(cell);
        return whole != null && whole.date() != null && whole.offset() != null;
    }
}
