package org.ratebook.formats.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;

/**
 * Parses numbers and dates by one file's conventions. The file is scanned for those at most once, and only when a cell
 * is ambiguous.
 */
public final class Notation {
    /** Enough for a month of quarter hours, which a file repeats for every meter. */
    private static final int MOST_REMEMBERED = 10_000;

    private final Table table;
    private final Map<String, CellDateTime> remembered = new HashMap<>();
    private final IsoDateTimeParser iso = new IsoDateTimeParser();
    private final BooleanSupplier dayFirst = this::isDayFirst;
    private DateOrder order;
    private boolean successive;
    private @Nullable Refusal undecided;
    private @Nullable DecimalMarkDetector marks;

    Notation(Table table, DateOrder order) {
        this.table = table;
        this.order = order;
    }

    /** Whether the text is a number in any notation. */
    public static boolean isNumber(String text) {
        return NumberParser.plain(text) != null || !NumberParser.parse(text).equals(NumberParser.Meanings.NONE);
    }

    /** Parses a date or time in either day-month order, for layout detection; null if it is neither. */
    public static @Nullable CellDateTime anyMoment(String text) {
        CellDateTime moment = DateTimeParser.parse(text, () -> false);
        return moment != null ? moment : DateTimeParser.parse(text, () -> true);
    }

    /** Says that the rows cover successive days, so that 01/01 to 01/05 are five days and not five months. */
    public void expectSuccessiveDays() {
        successive = true;
    }

    /**
     * The date or time in the text, or null if it holds none. Spreadsheet serials and Unix times count.
     *
     * @throws Refusal when the file does not show whether day or month comes first; always with the same problem
     */
    public @Nullable CellDateTime moment(String text) {
        CellDateTime moment = iso.parse(text);
        if (moment != null) {
            return moment;
        }
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(text, it -> DateTimeParser.parse(it, dayFirst));
    }

    /**
     * The number in a text from the given column, or null if it holds none.
     *
     * @throws Refusal with no place, when the file does not show whether a mark is decimal or groups thousands
     */
    public @Nullable BigDecimal decimal(String text, int column) {
        BigDecimal plain = NumberParser.plain(text);
        if (plain != null && (plain.scale() != 3 || table.isWorkbook() || !marks().anyComma())) {
            return plain;
        }
        NumberParser.Meanings meanings = NumberParser.parse(text);
        BigDecimal withPoint = meanings.withPoint();
        BigDecimal withComma = meanings.withComma();
        if (withPoint == null || withComma == null || withPoint.compareTo(withComma) == 0) {
            return withPoint != null ? withPoint : withComma;
        }
        Optional<Boolean> comma = marks().isComma(column);
        if (comma.isEmpty() && (marks().anyComma() || (text.contains(",") && !table.isAmerican()))) {
            throw new Refusal(
                    "%s could be %s or %s, and the other numbers in the file do not show which"
                            .formatted(Cells.quoted(text), withPoint.toPlainString(), withComma.toPlainString()),
                    "Write the numbers with a decimal point and no thousands separator.");
        }
        return comma.orElse(false) ? withComma : withPoint;
    }

    /** Whether the text has non-ASCII characters while the file's encoding is unknown. */
    boolean isGarbled(String text) {
        return !table.isWorkbook()
                && table.file().encoding().basis() == Encoding.Basis.UNKNOWN
                && text.chars().anyMatch(c -> c > 0x7f);
    }

    String fileName() {
        return table.file().name();
    }

    private DecimalMarkDetector marks() {
        if (marks == null) {
            marks = new DecimalMarkDetector(table);
        }
        return marks;
    }

    private boolean isDayFirst() {
        if (undecided != null) {
            throw undecided;
        }
        if (order == DateOrder.DETECT) {
            try {
                boolean day = new DateOrderDetector(table).isDayFirst(successive, table::warn);
                order = day ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
            } catch (Refusal refusal) {
                undecided = refusal;
                throw refusal;
            }
        }
        return order == DateOrder.DAY_FIRST;
    }
}
