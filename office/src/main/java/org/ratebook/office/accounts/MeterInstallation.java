package org.ratebook.office.accounts;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A meter's time on a service.
 *
 * @param removedOn the day it was taken out, or on which the service stopped
 * @param multiplier the usage that one unit on a register represents
 * @param dials the digits before the point, which tell where a register rolls over; null when unknown
 */
public record MeterInstallation(
        long id,
        long serviceId,
        long meterId,
        String meter,
        LocalDate setOn,
        @Nullable LocalDate removedOn,
        BigDecimal multiplier,
        @Nullable Integer dials) {

    /** Whether a read on that day concerns this service; true on both the day it was set and the day it was removed. */
    public boolean readableOn(LocalDate day) {
        return !day.isBefore(setOn) && (removedOn == null || !day.isAfter(removedOn));
    }

    /** Whether the meter measured at least one day of the period. */
    public boolean measures(LocalDate from, LocalDate to) {
        return firstDayFrom(from).isBefore(lastDayTo(to));
    }

    public LocalDate firstDayFrom(LocalDate from) {
        return setOn.isAfter(from) ? setOn : from;
    }

    public LocalDate lastDayTo(LocalDate to) {
        return removedOn != null && removedOn.isBefore(to) ? removedOn : to;
    }
}
