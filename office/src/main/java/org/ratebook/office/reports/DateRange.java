package org.ratebook.office.reports;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;

/** The days that a report covers, both included. A report as of one day uses only {@code to}. */
public record DateRange(LocalDate from, LocalDate to) {
    public DateRange {
        if (to.isBefore(from)) {
            throw new Refusal(List.of(new Problem(
                    "to", "The report would end on " + to + ", before it begins on " + from + ".", "Swap the dates.")));
        }
    }

    /** With no last day, today; with no first day, the first of the last day's month. */
    public static DateRange orMonthToDate(@Nullable LocalDate from, @Nullable LocalDate to, LocalDate today) {
        LocalDate last = to == null ? today : to;
        return new DateRange(from == null ? last.withDayOfMonth(1) : from, last);
    }
}
