package org.ratebook.formats.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** The fast path for {@code 2024-01-31[T08:15[:00][Z|-08:00]]}, which is how large files spell their times. */
final class IsoDateTimeParser {
    private static final int NOT_DIGITS = -100_000;

    private @Nullable CellDateTime last;
    private String lastText = "";

    /** Null for any other spelling, and for a date or time that does not exist. */
    @Nullable
    CellDateTime parse(String text) {
        int length = text.length();
        if (length < 10 || text.charAt(4) != '-' || text.charAt(7) != '-') {
            return null;
        }
        try {
            LocalDate date = last != null && text.regionMatches(0, lastText, 0, 10) ? last.date() : date(text);
            CellDateTime moment =
                    length == 10 ? new CellDateTime(date, CellDateTime.NO_TIME, null) : withTime(date, text);
            if (moment != null) {
                last = moment;
                lastText = text;
            }
            return moment;
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static LocalDate date(String text) {
        return DateTimeParser.date(pair(text, 0) * 100 + pair(text, 2), pair(text, 5), pair(text, 8));
    }

    private @Nullable CellDateTime withTime(@Nullable LocalDate date, String text) {
        if (text.length() < 16 || (text.charAt(10) != 'T' && text.charAt(10) != ' ') || text.charAt(13) != ':') {
            return null;
        }
        boolean hasSeconds = text.length() >= 19 && text.charAt(16) == ':';
        int second = DateTimeParser.secondOfDay(pair(text, 11), pair(text, 14), hasSeconds ? pair(text, 17) : 0);
        int rest = hasSeconds ? 19 : 16;
        if (rest == text.length()) {
            return new CellDateTime(date, second, null);
        }
        ZoneOffset offset = offset(text, rest);
        return offset == null ? null : new CellDateTime(date, second, offset);
    }

    private @Nullable ZoneOffset offset(String text, int at) {
        char sign = text.charAt(at);
        if (text.length() == at + 1) {
            return sign == 'Z' ? ZoneOffset.UTC : null;
        }
        if (text.length() != at + 6 || (sign != '+' && sign != '-') || text.charAt(at + 3) != ':') {
            return null;
        }
        boolean same = last != null && lastText.length() == text.length() && text.regionMatches(at, lastText, at, 6);
        return same && last != null ? last.offset() : ZoneOffset.of(text.substring(at));
    }

    private static int pair(String text, int at) {
        int tens = text.charAt(at) - '0';
        int ones = text.charAt(at + 1) - '0';
        return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? NOT_DIGITS : tens * 10 + ones;
    }
}
