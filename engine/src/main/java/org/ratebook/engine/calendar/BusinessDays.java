package org.ratebook.engine.calendar;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Optional;

/** Business-day arithmetic. A business day is one on which the office is open. */
public record BusinessDays(OfficeTerms office, Holidays holidays) {

    /** Why the office is shut on a day, such as "a Friday" or "Labor Day"; empty when it is open. */
    public Optional<String> closure(LocalDate day) {
        Optional<String> holiday = holidays.nameOf(day);
        if (holiday.isPresent()) {
            return holiday;
        }
        if (!office.open().contains(day.getDayOfWeek())) {
            return Optional.of("a " + day.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.US));
        }
        return office.closedOn().contains(day) ? Optional.of("a day of closure") : Optional.empty();
    }

    private boolean isOpen(LocalDate day) {
        return closure(day).isEmpty();
    }

    /** Counts business days from {@code start}, which is not counted; backwards when {@code count} is negative. */
    public LocalDate plusBusinessDays(LocalDate start, int count) {
        LocalDate day = start;
        int left = Math.abs(count);
        while (left > 0) {
            day = day.plusDays(Integer.signum(count));
            if (isOpen(day)) {
                left--;
            }
        }
        return day;
    }

    /** The day itself if it is a business day, or else the last that was. */
    public LocalDate onOrBefore(LocalDate day) {
        return plusBusinessDays(day.plusDays(1), -1);
    }
}
