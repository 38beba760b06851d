package org.ratebook.formats.usage.spreadsheet;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratebook.formats.table.CellDateTime;
import org.ratebook.formats.table.Notation;
import org.ratebook.formats.table.Row;

/**
 * A column of dates or times, or one half of a column of ranges. It is known by what it holds, so its heading may be
 * in any language; the heading only tells a start from an end.
 *
 * @param form how to take a date or time from a cell
 * @param utc whether the heading says that the times are UTC
 */
record TimeColumn(int index, Role role, Form form, boolean utc, List<CellDateTime> samples) {
    private static final Predicate<String> START =
            HeadingWords.anyOf("start(s|ing|ed)?(date|time)?|begin(s|ning)?|from|hb");
    private static final Predicate<String> END =
            HeadingWords.anyOf("end(s|ing|ed)?(date|time)?|to|until|stop|through|he");
    private static final Predicate<String> TIME = START.or(END)
            .or(HeadingWords.anyOf(
                    "(date|time)(time|stamp)?|ts|day|hours?|hr|period|interval|epoch|when|giorno|datum|fecha"));
    private static final Predicate<String> UNRELATED = HeadingWords.anyOf(
            "created|updated|modified|revision|revised|exported|downloaded|due|zone|offset|of use|peak");
    private static final Predicate<String> CLOCK =
            HeadingWords.oneOf("((start|end) )?(hour|hr|time)( (end|begin|start)\\w*)?|he|hb");
    private static final Pattern DIGITS = Pattern.compile("(\\d{1,4})(?:[.,]0+)?");
    private static final Predicate<String> UTC = HeadingWords.anyOf("utc|gmt");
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

    enum Form {
        PLAIN,
        RANGE_START,
        RANGE_END,
        /** 1 to 24, or 0 to 23. */
        HOUR_NUMBER,
        /** Such as 0015, or 15 after a spreadsheet has dropped the zeros. */
        HOURS_AND_MINUTES
    }

    static boolean isHeading(String words) {
        return TIME.test(words);
    }

    /** None for a column that holds no times, two for one that holds ranges, and otherwise one. */
    static List<TimeColumn> of(SampledColumn column) {
        if (column.named(UNRELATED) || DurationColumns.isColumn(column)) {
            return List.of();
        }
        if (holdsRanges(column)) {
            return List.of(of(column, Role.START, Form.RANGE_START), of(column, Role.END, Form.RANGE_END));
        }
        Role role = column.named(START) ? Role.START : column.named(END) ? Role.END : Role.EITHER;
        if (column.named(CLOCK) && column.holds(DIGITS.asMatchPredicate())) {
            boolean hours = column.samples().stream().allMatch(HOUR_NUMBER.asMatchPredicate());
            return List.of(of(column, role, hours ? Form.HOUR_NUMBER : Form.HOURS_AND_MINUTES));
        }
        boolean numbersCount = column.named(TIME);
        return column.holds(cell -> Notation.anyMoment(cell) != null && (numbersCount || !Notation.isNumber(cell)))
                ? List.of(of(column, role, Form.PLAIN))
                : List.of();
    }

    /** The two ends of a text such as "00:00 to 00:15"; empty when it is no range. */
    static List<String> halves(String text) {
        Matcher found = RANGE.matcher(text);
        return found.matches() || found.usePattern(TIGHT_RANGE).matches()
                ? List.of(found.group(1).strip(), found.group(2).strip())
                : List.of();
    }

    boolean isRange() {
        return form == Form.RANGE_START || form == Form.RANGE_END;
    }

    @Nullable
    CellDateTime read(Row row, Notation notation) {
        CellDateTime moment = notation.moment(text(row.cell(index), form));
        return utc && moment != null && moment.offset() == null
                ? new CellDateTime(moment.date(), moment.second(), ZoneOffset.UTC)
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

    private static TimeColumn of(SampledColumn column, Role role, Form form) {
        List<CellDateTime> samples = column.samples().stream()
                .map(cell -> Notation.anyMoment(text(cell, form)))
                .filter(Objects::nonNull)
                .toList();
        return new TimeColumn(column.index(), role, form, column.named(UTC), samples);
    }

    private static String text(String cell, Form form) {
        return switch (form) {
            case PLAIN -> cell;
            case RANGE_START -> halves(cell).stream().findFirst().orElse("");
            case RANGE_END -> halves(cell).stream().skip(1).findFirst().orElse("");
            case HOUR_NUMBER -> HOUR_NUMBER.matcher(cell).matches() ? digits(cell) + ":00" : "";
            case HOURS_AND_MINUTES -> DIGITS.matcher(cell).matches() ? clock(digits(cell)) : "";
        };
    }

    /** 815 as 8:15. */
    static String clock(int hoursAndMinutes) {
        return hoursAndMinutes / 100 + (hoursAndMinutes % 100 < 10 ? ":0" : ":") + hoursAndMinutes % 100;
    }

    private static int digits(String cell) {
        return Integer.parseInt(DIGITS.matcher(cell).replaceFirst("$1"));
    }

    /** "2024-01-31 07:00-08:00" could be a range or a time with its offset; but offsets do not change row by row. */
    private static boolean holdsRanges(SampledColumn column) {
        if (!column.holds(cell ->
                !halves(cell).isEmpty() && halves(cell).stream().allMatch(half -> Notation.anyMoment(half) != null))) {
            return false;
        }
        long endings = column.samples().stream()
                .map(cell -> text(cell, Form.RANGE_END))
                .distinct()
                .count();
        return endings > 2 || !column.holds(TimeColumn::isDatedWithOffset);
    }

    private static boolean isDatedWithOffset(String cell) {
        CellDateTime whole = Notation.anyMoment(cell);
        return whole != null && whole.date() != null && whole.offset() != null;
    }
}
