package org.ratebook.engine.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.Default;
import org.ratebook.engine.schema.SelfChecking;

/**
 * A set of holidays, by name.
 *
 * @param onSaturday {@code friday} if the day before stands in for a holiday on a Saturday
 * @param onSunday {@code monday} if the day after stands in for a holiday on a Sunday
 */
public record Holidays(
        Map<String, YearlyDay> days,
        @Default("saturday") DayOfWeek onSaturday,
        @Default("sunday") DayOfWeek onSunday,
        String clause)
        implements SelfChecking {

    /** Whether a holiday falls on this very date, weekend or not. */
    boolean isHoliday(LocalDate date) {
        return fallingOn(date).isPresent();
    }

    /** Whether this weekday stands in for a holiday on the weekend beside it, which may lie in another year. */
    boolean isObserved(LocalDate date) {
        return observedOn(date).isPresent();
    }

    /** The holiday that falls, or is observed, on this date. */
    public Optional<String> nameOf(LocalDate date) {
        return fallingOn(date).or(() -> observedOn(date).map(name -> name + " (observed)"));
    }

    private Optional<String> fallingOn(LocalDate date) {
        return days.entrySet().stream()
                .filter(holiday -> holiday.getValue().in(date.getYear()).equals(date))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Optional<String> observedOn(LocalDate date) {
        if (date.getDayOfWeek() == DayOfWeek.FRIDAY && onSaturday == DayOfWeek.FRIDAY) {
            return fallingOn(date.plusDays(1));
        }
        if (date.getDayOfWeek() == DayOfWeek.MONDAY && onSunday == DayOfWeek.MONDAY) {
            return fallingOn(date.minusDays(1));
        }
        return Optional.empty();
    }

    @Override
    public void check(BookFindings findings) {
        if (onSaturday != DayOfWeek.FRIDAY && onSaturday != DayOfWeek.SATURDAY) {
            findings.add(this, "a Saturday holiday can only move to the day before", "Write friday or saturday.");
        }
        if (onSunday != DayOfWeek.MONDAY && onSunday != DayOfWeek.SUNDAY) {
            findings.add(this, "a Sunday holiday can only move to the day after", "Write monday or sunday.");
        }
    }
}
