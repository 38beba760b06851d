package org.ratebook.formats.table;

import java.util.BitSet;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;

/** Infers from all the dates in a file whether the day or the month comes first. */
final class DateOrderDetector {
    private static final String REMEDY =
            "Write the dates as 2024-01-31, or give their order (--dates month-first or --dates day-first).";

    private final BitSet firstParts = new BitSet();
    private final BitSet secondParts = new BitSet();
    private @Nullable Sighting dayFirst;
    private @Nullable Sighting monthFirst;
    private @Nullable Sighting ambiguous;
    private boolean padded;
    private boolean unpadded;
    private boolean dotted = true;

    private record Sighting(Row row, String date) {
        @Override
        public String toString() {
            return date + " on line " + row.line();
        }
    }

    DateOrderDetector(Table table) {
        try (Rows rows = table.rows()) {
            Matcher found = DateTimeParser.YEAR_LAST.matcher("");
            for (Row row = rows.next(); row != null; row = rows.next()) {
                for (int column = 0; column < row.size(); column++) {
                    String cell = row.cell(column);
                    if (cell.length() >= 6 && startsDate(found, cell)) {
                        note(row, found);
                    }
                }
            }
        }
    }

    /**
     * Whether the day comes first. Warns when it does, and when the order is only assumed.
     *
     * @param successive whether the rows are known to cover successive days
     * @throws Refusal when the file shows both orders, or neither
     */
    boolean isDayFirst(boolean successive, Consumer<String> warnings) {
        if (dayFirst != null && monthFirst != null) {
            throw dayFirst.row()
                    .refusal(
                            "the dates are in two orders: " + dayFirst + " has the day first, but " + monthFirst
                                    + " has the month first",
                            "Correct the one that is wrong, or write all the dates as 2024-01-31.");
        }
        if (dayFirst != null) {
            warnings.accept("dates are read day first, because of " + dayFirst);
            return true;
        }
        if (monthFirst != null || ambiguous == null) {
            return false;
        }
        boolean firstVaries = firstParts.cardinality() > 1;
        if (successive && firstVaries != (secondParts.cardinality() > 1)) {
            return assume(firstVaries, "that makes the days follow one another", warnings);
        }
        if (dotted) {
            return assume(true, "dates with dots are written so", warnings);
        }
        if (unpadded && !padded) {
            return assume(false, "American spreadsheets write them so, with no leading zeros", warnings);
        }
        throw ambiguous
                .row()
                .refusal(
                        ambiguous.date()
                                + " could have the month first or the day first, and no other date in the file shows which",
                        REMEDY);
    }

    private boolean assume(boolean day, String reason, Consumer<String> warnings) {
        warnings.accept(
                "dates such as %s are read %s first, because %s".formatted(ambiguous, day ? "day" : "month", reason));
        return day;
    }

    /** A date may follow a weekday's name, but one in the middle of a note is no evidence. */
    private static boolean startsDate(Matcher found, String cell) {
        String text = Cells.folded(cell);
        boolean named = Character.isLetter(text.charAt(0));
        return found.reset(named ? DateTimeParser.withoutWeekday(text.toUpperCase(Locale.ROOT)) : text)
                .lookingAt();
    }

    private void note(Row row, Matcher found) {
        int first = Integer.parseInt(found.group(1));
        int second = Integer.parseInt(found.group(3));
        if (Math.min(first, second) < 1 || Math.min(first, second) > 12 || Math.max(first, second) > 31) {
            return;
        }
        if (first > 12 && dayFirst == null) {
            dayFirst = new Sighting(row, found.group());
        } else if (second > 12 && monthFirst == null) {
            monthFirst = new Sighting(row, found.group());
        } else if (first != second && ambiguous == null) {
            ambiguous = new Sighting(row, found.group());
        }
        firstParts.set(first);
        secondParts.set(second);
        padded |= found.group(1).startsWith("0") || found.group(3).startsWith("0");
        unpadded |= found.group(1).length() == 1 || found.group(3).length() == 1;
        dotted &= found.group(2).equals(".");
    }
}
