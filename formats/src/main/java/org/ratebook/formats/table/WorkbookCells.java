package org.ratebook.formats.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** Turns a workbook's cells into the text that a CSV file would hold, with dates in ISO form. */
final class WorkbookCells {
    /** A spreadsheet keeps 15 significant digits; any beyond those are floating-point error. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final BigDecimal DAYS_FROM_1900_TO_1904 = BigDecimal.valueOf(1462);
    private static final BigDecimal LAST_SERIAL = BigDecimal.valueOf(2_900_000);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|am/pm");

    private static final Pattern HYPHEN = Pattern.compile("\\\\-|\"-\"");
    private static final Pattern MASK = Pattern.compile("(0(?:[0-]{0,38}0)?)(?:;.*)?");

    private final boolean from1904;
    private final Map<Integer, Style> styles = new HashMap<>();

    /** @param mask zeros and hyphens, as in 000-0000, which make a number look like an id; or empty */
    private record Style(boolean date, boolean time, boolean percent, String mask) {}

    WorkbookCells(boolean from1904) {
        this.from1904 = from1904;
    }

    String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            int format = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
            return text(number, styles.computeIfAbsent(format, id -> style(id, cell.getDataFormatString())));
        }
        return Cells.clean(Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), "")));
    }

    private String text(BigDecimal number, Style style) {
        if (Math.abs(number.scale()) > NumberParser.MOST_DIGITS) {
            return number.toString();
        }
        if ((style.date() || style.time()) && number.signum() >= 0 && number.compareTo(LAST_SERIAL) < 0) {
            return moment(number, style);
        }
        BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
        if (shown.precision() - shown.scale() > SHOWN.getPrecision()) {
            // Digits were lost when this was typed; the exponent lets Row.id refuse it.
            return shown.toString();
        }
        if (style.percent()) {
            // Shown as 5% and stored as 0.05. Only its author knows which was meant, so it stays text, as in a CSV
            // file.
            return shown.movePointRight(2).toPlainString() + "%";
        }
        boolean whole = shown.signum() >= 0 && shown.scale() <= 0;
        return whole ? masked(shown.toPlainString(), style.mask()) : shown.toPlainString();
    }

    private static String masked(String digits, String mask) {
        StringBuilder text = new StringBuilder(digits);
        for (int fromEnd = 0; fromEnd < mask.length(); fromEnd++) {
            char place = mask.charAt(mask.length() - 1 - fromEnd);
            if (place == '-' || fromEnd >= text.length()) {
                text.insert(text.length() - fromEnd, place);
            }
        }
        return text.toString();
    }

    private String moment(BigDecimal serial, Style style) {
        if (style.time() && serial.compareTo(BigDecimal.ONE) <= 0) {
            return clock(DateTimeParser.seconds(serial));
        }
        CellDateTime moment = DateTimeParser.ofSerial(from1904 ? serial.add(DAYS_FROM_1900_TO_1904) : serial);
        String date = String.valueOf(moment.date());
        return style.time() || moment.second() > 0 ? date + " " + clock(Math.max(0, moment.second())) : date;
    }

    private static String clock(long second) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", second / 3600, second / 60 % 60, second % 60);
    }

    /** Formats 9, 10, 14 to 22, 27 to 36 and 45 to 58 are built in, and a workbook need not spell them out. */
    private static Style style(int id, String format) {
        String written = HYPHEN.matcher(Objects.toString(format, "").toLowerCase(Locale.ROOT))
                .replaceAll("-");
        String code = LITERALS.matcher(written).replaceAll("");
        boolean time = (id >= 18 && id <= 22) || (id >= 45 && id <= 47) || code.contains("h");
        boolean builtIn = (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        boolean date = builtIn || code.contains("d") || code.contains("y");
        Matcher mask = MASK.matcher(code);
        return new Style(date, time, id == 9 || id == 10 || code.contains("%"), mask.matches() ? mask.group(1) : "");
    }
}
