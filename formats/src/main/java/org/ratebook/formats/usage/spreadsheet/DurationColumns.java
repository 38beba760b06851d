package org.ratebook.formats.usage.spreadsheet;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.formats.usage.LocalZone;

/** Recognizes and parses the columns that give each reading's duration. */
final class DurationColumns {
    static final long UNKNOWN = 0;

    private static final Predicate<String> NAMED =
            HeadingWords.anyOf("duration|length").or(HeadingWords.oneOf("(interval )?(minutes|seconds)"));
    private static final Predicate<String> MAYBE = HeadingWords.oneOf("interval( min(ute)?s?)?");
    private static final Predicate<String> HAS_UNIT = HeadingWords.anyOf("s|secs?|seconds|mins?|minutes|h|hours|days");
    private static final Pattern AMOUNT = Pattern.compile("(?i)(?:PT?)?(\\d{1,8})(?:[.,]0+)? ?(?:([smhd])[a-z()]*)?");
    private static final Pattern CLOCK = Pattern.compile("(\\d\\d?):(\\d\\d)(?::00)?");

    /** A bare number is minutes, unless it is one of the usual lengths in seconds. */
    private static final Set<Long> USUAL_SECONDS = Set.of(300L, 600L, 900L, 1800L, 3600L, 82_800L, 86_400L, 90_000L);

    private DurationColumns() {}

    /** A column called "interval" may instead number the readings or give their times, and then it varies. */
    static boolean isColumn(SampledColumn column) {
        boolean steady = column.samples().stream().distinct().count() == 1;
        return column.named(NAMED)
                || (column.named(MAYBE) && steady && column.holds(cell -> seconds(cell, column) > 60));
    }

    /** The length of the first readings in a column of values, by the duration column that goes with it. */
    static long usual(SampledColumn values, List<SampledColumn> all) {
        int index = values.partner(all, DurationColumns::isColumn);
        boolean known = index != SampledColumn.NONE && !all.get(index).samples().isEmpty();
        return known ? seconds(all.get(index).samples().get(0), all.get(index)) : UNKNOWN;
    }

    static long seconds(String cell, SampledColumn column) {
        if (cell.equalsIgnoreCase("day") || cell.equalsIgnoreCase("daily")) {
            return LocalZone.DAY;
        }
        Matcher found = AMOUNT.matcher(cell);
        if (!found.matches()) {
            return found.usePattern(CLOCK).matches()
                    ? Long.parseLong(found.group(1)) * LocalZone.HOUR + Long.parseLong(found.group(2)) * 60
                    : UNKNOWN;
        }
        long amount = Long.parseLong(found.group(1));
        char unit = found.group(2) == null
                ? unit(amount, column)
                : Character.toLowerCase(found.group(2).charAt(0));
        return switch (unit) {
            case 's' -> amount;
            case 'h' -> amount * LocalZone.HOUR;
            case 'd' -> amount * LocalZone.DAY;
            default -> amount * 60;
        };
    }

    private static char unit(long amount, SampledColumn column) {
        return Arrays.stream(column.words().split(" "))
                .filter(HAS_UNIT)
                .findFirst()
                .map(word -> word.charAt(0))
                .orElse(USUAL_SECONDS.contains(amount) ? 's' : 'm');
    }
}
