package org.ratebook.office.accounts;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.rules.FieldRefusals;

/**
 * One commodity supplied to one premises for one account, under one book.
 *
 * @param cycle the day of the month on which the meter is read, 1 to 28
 * @param established true when the customer moved in here, so that the first bill is an opening bill; false when the
 *     service was brought over from another system
 * @param billedThrough the end of the last period billed; the first day of service until then
 */
public record Service(
        long id,
        long accountId,
        long premisesId,
        String book,
        int cycle,
        LocalDate startsOn,
        @Nullable LocalDate stopsOn,
        boolean established,
        LocalDate billedThrough) {

    public boolean activeOn(LocalDate day) {
        return !day.isBefore(startsOn) && (stopsOn == null || day.isBefore(stopsOn));
    }

    /** The first cycle day later than the given day. */
    public LocalDate cycleDayAfter(LocalDate day) {
        LocalDate thisMonth = day.withDayOfMonth(cycle);
        return thisMonth.isAfter(day) ? thisMonth : thisMonth.plusMonths(1);
    }

    /** The given day, or the day that service stops if that is sooner. */
    public LocalDate noLaterThanStop(LocalDate day) {
        return stopsOn != null && stopsOn.isBefore(day) ? stopsOn : day;
    }

    static void checkCycle(int cycle) {
        if (cycle < 1 || cycle > 28) {
            throw FieldRefusals.of(
                    "cycle",
                    "The cycle " + cycle + " is not a day that every month has.",
                    "Give a read day from 1 to 28.");
        }
    }
}
