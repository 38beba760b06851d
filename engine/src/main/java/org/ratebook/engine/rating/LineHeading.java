package org.ratebook.engine.rating;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.ratebook.engine.book.Charge;

/** The fields of a bill line that do not depend on usage. */
record LineHeading(Charge charge, String name, String description, LocalDate from, LocalDate to, String unit) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("MMM d", Locale.US);

    static LineHeading of(Charge charge, String name, UsageWindow window, String unit) {
        String dates = window.first().equals(window.last())
                ? DAY.format(window.first())
                : DAY.format(window.first()) + " to " + DAY.format(window.last());
        String description = window.isWholePeriod() ? name : name + ", " + dates;
        return new LineHeading(
                charge, name, description, window.first(), window.last().plusDays(1), unit);
    }
}
