package org.ratebook.engine.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.SelfChecking;

/**
 * The utility's office: where customers reach it, and the days on which it is open.
 *
 * @param holidays the name of one of the book's sets of holidays, which need not be the one that prices use
 * @param closedOn single days on which the office is shut besides its holidays
 */
public record OfficeTerms(
        @Nullable String address,
        @Nullable String phone,
        @Nullable String hours,
        Set<DayOfWeek> open,
        String holidays,
        Set<LocalDate> closedOn,
        String clause)
        implements SelfChecking {

    public OfficeTerms {
        if (open.isEmpty()) {
            throw new Refusal("the office is never open", "List its days under open, such as [monday, tuesday].");
        }
    }

    @Override
    public void check(BookFindings findings) {
        findings.holidays(holidays);
    }
}
