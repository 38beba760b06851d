package org.ratebook.engine.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;

/** A day that comes every year: "July 4", "last Monday in May" or "day after fourth Thursday in November". */
public final class YearlyDay {
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth");
    private static final Pattern WORDING = Pattern.compile(
            "(?:day (after|before) )?(?:(first|second|third|fourth|last) (\\w+) in (\\w+)|(\\w+ \\d\\d?))",
            Pattern.CASE_INSENSITIVE);

    private final String text;
    private final IntFunction<LocalDate> inYear;

    private YearlyDay(String text, IntFunction<LocalDate> inYear) {
        this.text = text;
        this.inYear = inYear;
    }

    public static YearlyDay parse(String text) {
        Matcher words = WORDING.matcher(text.strip());
        if (!words.matches()) {
            throw new Refusal(
                    "'" + text + "' is not a day of the year", "Write it like 'July 4' or 'last Monday in May'.");
        }
        int shift = words.group(1) == null ? 0 : words.group(1).equalsIgnoreCase("after") ? 1 : -1;
        if (words.group(5) != null) {
            MonthDay fixed = monthDay(words.group(5));
            return new YearlyDay(text, year -> fixed.atYear(year).plusDays(shift));
        }
        int index = ORDINALS.indexOf(words.group(2).toLowerCase(Locale.ROOT));
        int ordinal = index < 0 ? -1 : index + 1;
        DayOfWeek weekday = named(DayOfWeek.values(), words.group(3));
        Month month = named(Month.values(), words.group(4));
        return new YearlyDay(
                text,
                year -> LocalDate.of(year, month, 1)
                        .with(TemporalAdjusters.dayOfWeekInMonth(ordinal, weekday))
                        .plusDays(shift));
    }

    public LocalDate in(int year) {
        return inYear.apply(year);
    }

    /** Reads "June 1". */
    static MonthDay monthDay(String text) {
        String[] words = text.strip().split("\\s+", -1);
        if (words.length == 2 && words[1].matches("\\d\\d?")) {
            Month month = named(Month.values(), words[0]);
            int day = Integer.parseInt(words[1]);
            if (day >= 1 && day <= month.maxLength()) {
                return MonthDay.of(month, day);
            }
        }
        throw new Refusal("'" + text + "' is not a day of the year", "Write it like 'June 1'.");
    }

    private static <E extends Enum<E>> E named(E[] constants, String word) {
        List<String> names = Arrays.stream(constants)
                .map(constant -> Names.kebab(constant.name()))
                .toList();
        int index = names.indexOf(word.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new Refusal("'" + word + "' is not understood", Names.suggest(word, names));
        }
        return constants[index];
    }

    @Override
    public String toString() {
        return text;
    }
}
