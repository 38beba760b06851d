package org.ratebook.formats.nacha;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.engine.calendar.YearlyDay;

/** The Federal Reserve's settlement days. A Sunday holiday moves to Monday, but a Saturday one does not move. */
public final class BankingDays {
    private static final List<YearlyDay> HOLIDAYS = Stream.of(
                    "January 1",
                    "third Monday in January",
                    "third Monday in February",
                    "last Monday in May",
                    "June 19",
                    "July 4",
                    "first Monday in September",
                    "second Monday in October",
                    "November 11",
                    "fourth Thursday in November",
                    "December 25")
            .map(YearlyDay::parse)
            .toList();

    private BankingDays() {}

    public static boolean includes(LocalDate day) {
        return switch (day.getDayOfWeek()) {
            case SATURDAY, SUNDAY -> false;
            case MONDAY -> !isHoliday(day) && !isHoliday(day.minusDays(1));
            default -> !isHoliday(day);
        };
    }

    public static LocalDate after(LocalDate day) {
        LocalDate next = day.plusDays(1);
        return includes(next) ? next : after(next);
    }

    private static boolean isHoliday(LocalDate day) {
        return HOLIDAYS.stream().anyMatch(holiday -> holiday.in(day.getYear()).equals(day));
    }
}
