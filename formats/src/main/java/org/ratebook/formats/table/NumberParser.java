package org.ratebook.formats.table;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses numbers with either decimal mark, grouped thousands, currency signs and accounting negatives. */
final class NumberParser {
    static final int MOST_DIGITS = 40;

    private static final Pattern DECORATED = Pattern.compile("(\\()?([-+])? ?(?:US)?[$\\u20ac\\u00a3]? ?(\\()?([-+])?"
            + "([\\d.,](?:[\\d.,' ]*[\\d.,])?)([eE][-+]?\\d\\d?)? ?(?:[$\\u20ac\\u00a3]|USD)?(-)?(\\))?");
    private static final Pattern WITH_POINT =
            Pattern.compile("(?:\\d+|[1-9]\\d{0,2}([,' ])\\d{3}(?:\\1\\d{3})*)(?:\\.\\d*)?|\\.\\d+");
    private static final Pattern WITH_COMMA =
            Pattern.compile("(?:\\d+|[1-9]\\d{0,2}([.' ])\\d{3}(?:\\1\\d{3})*)(?:,\\d+)?|,\\d+");

    /** A text's value if the decimal mark is a point, and if it is a comma; null where it does not parse. */
    record Meanings(
            @Nullable BigDecimal withPoint, @Nullable BigDecimal withComma) {
        static final Meanings NONE = new Meanings(null, null);
    }

    private NumberParser() {}

    static Meanings parse(String cell) {
        if (cell.length() > MOST_DIGITS) {
            return Meanings.NONE;
        }
        Matcher found = DECORATED.matcher(
                Cells.folded(cell).replace('\u2212', '-').replace('\u2013', '-').replace('\u2019', '\''));
        if (!found.matches()) {
            return Meanings.NONE;
        }
        int opened = present(found, 1) + present(found, 3);
        int signs = opened + present(found, 2) + present(found, 4) + present(found, 7);
        if (signs > 1 || opened != present(found, 8)) {
            return Meanings.NONE;
        }
        String sign = signs == 0 || "+".equals(found.group(2)) || "+".equals(found.group(4)) ? "" : "-";
        String digits = found.group(5);
        String exponent = found.group(6) == null ? "" : found.group(6);
        return new Meanings(
                WITH_POINT.matcher(digits).matches() ? decimal(sign, digits, '.', exponent) : null,
                WITH_COMMA.matcher(digits).matches() ? decimal(sign, digits, ',', exponent) : null);
    }

    /** The fast path, for up to 18 digits with an optional minus and point. Null for any other spelling. */
    static @Nullable BigDecimal plain(String text) {
        int length = text.length();
        int first = length > 0 && text.charAt(0) == '-' ? 1 : 0;
        if (length == first || length > 18) {
            return null;
        }
        long digits = 0;
        int scale = 0;
        for (int i = first; i < length; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if (c == '.' && scale == 0 && i < length - 1) {
                scale = length - 1 - i;
            } else {
                return null;
            }
        }
        return BigDecimal.valueOf(first == 0 ? digits : -digits, scale);
    }

    private static @Nullable BigDecimal decimal(String sign, String digits, char mark, String exponent) {
        StringBuilder plain = new StringBuilder(sign);
        digits.chars().filter(c -> c == mark || Character.isDigit(c)).forEach(c -> plain.append((char) c));
        if (!exponent.isEmpty() && plain.length() != sign.length() + digits.length()) {
            return null;
        }
        BigDecimal number = new BigDecimal(plain.toString().replace(mark, '.') + exponent);
        return number.scale() < 0 ? number.setScale(0) : number;
    }

    private static int present(Matcher found, int group) {
        return found.group(group) == null ? 0 : 1;
    }
}
