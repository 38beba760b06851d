package org.ratebook.formats.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses dates and times in the many formats that files use. */
final class DateTimeParser {
    /** Day and month in either order, then the year. */
    static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([/.-]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)(?!\\d)");

    private static final int DAY = 86_400;
    private static final int LONGEST = 60;
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final Pattern WEEKDAY = Pattern.compile("^(MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*\\.?,? *");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([/.-])(\\d\\d?)\\2(\\d\\d?)(?!\\d)");
    private static final Pattern DAY_THEN_NAME =
            Pattern.compile("(\\d\\d?)(?:ST|ND|RD|TH|\\.)?[ /-]?([A-Z]{3,9})\\.?,?[ /-]?(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile("([A-Z]{3,9})\\.?[ /-](\\d\\d?)(?:ST|ND|RD|TH)?(?:, ?|[ /-])(\\d{4}|\\d\\d)(?![\\d:])");
    private static final Pattern PACKED =
            Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:[T ]?(\\d\\d)(\\d\\d)(\\d\\d)?(Z)?)?");
    private static final Pattern EPOCH = Pattern.compile("([12]\\d{9})(?:\\.\\d+|\\d{3})?");
    private static final Pattern SERIAL = Pattern.compile("[1-7]\\d{4}(?:[.,]\\d{1,20})?");
    private static final Pattern TIME = Pattern.compile("(?:T|[ ,:_-]+(?:AT )?)?(\\d\\d?)(?::(\\d\\d)(?::(\\d\\d)"
            + "(?:[.,]\\d+)?)?)? ?(?:([AP])\\.?M\\.?)? ?(Z|UTC|GMT|[ECMP][SD]T)?([+-]\\d\\d(?::?\\d\\d)?)?(?:\\[.+])?");
    private static final Map<String, Integer> ZONE_HOURS =
            Map.of("EST", -5, "EDT", -4, "CST", -6, "CDT", -5, "MST", -7, "MDT", -6, "PST", -8, "PDT", -7);

    private DateTimeParser() {}

    /**
     * Null when the text is no date or time, or names one that does not exist.
     *
     * @param dayFirst asked only about a date that is written with the year last
     */
    static @Nullable CellDateTime parse(String cell, BooleanSupplier dayFirst) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return null;
        }
        String text = Cells.folded(cell).toUpperCase(Locale.ROOT);
        try {
            CellDateTime moment = spelled(Character.isLetter(text.charAt(0)) ? withoutWeekday(text) : text, dayFirst);
            return moment != null ? moment : numeric(text);
        } catch (DateTimeException e) {
            return null;
        }
    }

    static String withoutWeekday(String capitals) {
        return WEEKDAY.matcher(capitals).replaceFirst("");
    }

    /** A spreadsheet's count of days, to the nearest second. A whole number is a date with no time. */
    static CellDateTime ofSerial(BigDecimal serial) {
        long seconds = seconds(serial);
        int second = (int) (seconds % DAY);
        return new CellDateTime(SERIAL_ZERO.plusDays(seconds / DAY), second == 0 ? CellDateTime.NO_TIME : second, null);
    }

    static long seconds(BigDecimal days) {
        return days.multiply(BigDecimal.valueOf(DAY))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
    }

    static LocalDate date(int year, int month, int day) {
        if (year < 1800 || year > 9999) {
            throw new DateTimeException("not a year");
        }
        return LocalDate.of(year, month, day);
    }

    static int secondOfDay(int hour, int minute, int second) {
        int total = hour * 3600 + minute * 60 + second;
        if (hour < 0 || minute < 0 || minute > 59 || second < 0 || second > 59 || total > DAY) {
            throw new DateTimeException("not a time of day");
        }
        return total;
    }

    private static @Nullable CellDateTime spelled(String text, BooleanSupplier dayFirst) {
        Matcher found = YEAR_LAST.matcher(text);
        if (found.lookingAt()) {
            int first = number(found, 1);
            int second = number(found, 3);
            boolean swapped = first != second && dayFirst.getAsBoolean();
            return time(date(year(found, 4), swapped ? second : first, swapped ? first : second), text, found.end());
        }
        if (found.usePattern(YEAR_FIRST).lookingAt()) {
            return time(date(number(found, 1), number(found, 3), number(found, 4)), text, found.end());
        }
        if (found.usePattern(DAY_THEN_NAME).lookingAt()) {
            return time(date(year(found, 3), month(found.group(2)), number(found, 1)), text, found.end());
        }
        if (found.usePattern(NAME_THEN_DAY).lookingAt()) {
            return time(date(year(found, 3), month(found.group(1)), number(found, 2)), text, found.end());
        }
        return text.isEmpty() || !Character.isDigit(text.charAt(0)) ? null : time(null, text, 0);
    }

    private static @Nullable CellDateTime numeric(String text) {
        Matcher found = PACKED.matcher(text);
        if (found.matches() && text.length() != 10) {
            LocalDate date = date(number(found, 1), number(found, 2), number(found, 3));
            int second = secondOfDay(number(found, 4), number(found, 5), number(found, 6));
            return new CellDateTime(
                    date,
                    found.group(4) == null ? CellDateTime.NO_TIME : second,
                    found.group(7) == null ? null : ZoneOffset.UTC);
        }
        if (found.usePattern(EPOCH).matches()) {
            long second = Long.parseLong(found.group(1));
            return new CellDateTime(LocalDate.ofEpochDay(second / DAY), (int) (second % DAY), ZoneOffset.UTC);
        }
        return SERIAL.matcher(text).matches() ? ofSerial(new BigDecimal(text.replace(',', '.'))) : null;
    }

    private static @Nullable CellDateTime time(@Nullable LocalDate date, String text, int from) {
        if (from == text.length()) {
            return new CellDateTime(date, CellDateTime.NO_TIME, null);
        }
        Matcher found = TIME.matcher(text).region(from, text.length());
        if (!found.matches() || (found.group(2) == null && found.group(4) == null)) {
            return null;
        }
        int hour = number(found, 1);
        if (found.group(4) != null) {
            if (hour > 12) {
                return null;
            }
            hour = hour % 12 + (found.group(4).equals("P") ? 12 : 0);
        }
        int second = secondOfDay(hour, number(found, 2), number(found, 3));
        return new CellDateTime(date, second, offset(found.group(5), found.group(6)));
    }

    private static @Nullable ZoneOffset offset(@Nullable String name, @Nullable String digits) {
        if (digits != null) {
            return ZoneOffset.of(digits);
        }
        return name == null ? null : ZoneOffset.ofHours(ZONE_HOURS.getOrDefault(name, 0));
    }

    private static int month(String name) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(name)) {
                return month.getValue();
            }
        }
        throw new DateTimeException("not a month");
    }

    /** Two digits mean 1970 to 2069. */
    private static int year(Matcher found, int group) {
        int year = number(found, group);
        return found.group(group).length() == 4 ? year : year + (year < 70 ? 2000 : 1900);
    }

    private static int number(Matcher found, int group) {
        return found.group(group) == null ? 0 : Integer.parseInt(found.group(group));
    }
}
