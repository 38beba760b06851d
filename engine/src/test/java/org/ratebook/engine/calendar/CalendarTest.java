package org.ratebook.engine.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarTest {
    @ParameterizedTest
    @CsvSource({
        "July 4, 2027-07-04",
        "third Monday in February, 2024-02-19",
        "last Monday in May, 2021-05-31",
        "fourth Thursday in November, 2023-11-23",
        "day after fourth Thursday in November, 2024-11-29"
    })
    void aYearlyDayIsReadAsATariffWordsIt(String words, LocalDate date) {
        assertThat(YearlyDay.parse(words).in(date.getYear())).isEqualTo(date);
    }

    @Test
    void aSaturdayNewYearIsObservedInTheYearBefore() {
        Holidays holidays =
                new Holidays(Map.of("New Year", YearlyDay.parse("January 1")), DayOfWeek.FRIDAY, DayOfWeek.SUNDAY, "1");

        assertThat(holidays.nameOf(LocalDate.of(2021, 12, 31))).contains("New Year (observed)");
        assertThat(holidays.nameOf(LocalDate.of(2023, 1, 2))).isEmpty();
    }

    @Test
    void aSeasonThatEndsWithFebruaryTakesTheLeapDay() {
        Season winter = new Season(List.of(Season.Span.parse("November 1 to February 28")), "1");

        assertThat(winter.contains(LocalDate.of(2024, 2, 29))).isTrue();
        assertThat(winter.contains(LocalDate.of(2024, 3, 1))).isFalse();
    }
}
