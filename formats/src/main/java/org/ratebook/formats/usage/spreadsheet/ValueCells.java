package org.ratebook.formats.usage.spreadsheet;

import java.math.BigDecimal;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.table.Notation;
import org.ratebook.formats.table.Row;
import org.ratebook.formats.usage.FileUnit;

/** Parses the cells of a table that hold readings. */
final class ValueCells {
    private static final Predicate<String> MISSING =
            Pattern.compile("(?i)-+|#?n/?a|nan|null|none|missing|no data").asMatchPredicate();
    private static final Pattern WITH_UNIT = Pattern.compile("(.{0,40}?\\d) ?(\\p{L}[\\p{L} ]{0,20}[3\\u00b3]?)");

    private ValueCells() {}

    static boolean isMissing(String cell) {
        return cell.isEmpty() || (!Character.isDigit(cell.charAt(cell.length() - 1)) && MISSING.test(cell));
    }

    static boolean isValue(String cell) {
        return Notation.isNumber(cell) || unitIn(cell) != null;
    }

    /** The unit typed after a number, as in "1.5 kWh". */
    static @Nullable FileUnit unitIn(String cell) {
        Matcher found = WITH_UNIT.matcher(cell);
        return found.matches() && Notation.isNumber(found.group(1)) ? FileUnit.in(found.group(2)) : null;
    }

    /** Null for a missing reading. A unit typed after the number must be the column's own. */
    static @Nullable BigDecimal read(Notation notation, Row row, int column, @Nullable FileUnit unit) {
        String cell = row.cell(column);
        if (isMissing(cell)) {
            return null;
        }
        BigDecimal value = notation.decimal(cell, column);
        if (value == null && unit != null && unit.equals(unitIn(cell))) {
            value = notation.decimal(WITH_UNIT.matcher(cell).replaceFirst("$1"), column);
        }
        if (value == null) {
            throw new Refusal(
                    "the reading " + row.quote(column) + " in column " + (column + 1) + " is not a number",
                    "Write it like 1.25, or leave the cell empty if there was no reading.");
        }
        return value;
    }
}
