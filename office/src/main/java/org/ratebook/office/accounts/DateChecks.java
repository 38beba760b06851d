package org.ratebook.office.accounts;

import java.time.LocalDate;
import org.ratebook.office.accounts.rules.FieldRefusals;

/** Validates the date that staff enter for a past event. */
public final class DateChecks {
    private DateChecks() {}

    /**
     * Refuses a day that is in the future, or before the event that it follows.
     *
     * @param event what happened on {@code earliest}, such as "The bill was presented"
     */
    public static void requireBetween(String field, LocalDate day, String event, LocalDate earliest, LocalDate today) {
        if (day.isBefore(earliest)) {
            throw FieldRefusals.of(
                    field, event + " on " + earliest + ", after " + day + ".", "Give that day or a later one.");
        }
        if (day.isAfter(today)) {
            throw FieldRefusals.of(field, day + " is in the future.", "Give " + today + " or an earlier day.");
        }
    }
}
