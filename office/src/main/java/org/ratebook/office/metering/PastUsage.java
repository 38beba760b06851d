package org.ratebook.office.metering;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** What a service used in a period that was billed, here or by the old system. */
public record PastUsage(LocalDate from, LocalDate to, BigDecimal quantity, String unit, boolean estimated) {

    public long days() {
        return ChronoUnit.DAYS.between(from, to);
    }

    /** The average use in a day, to a thousandth. */
    public BigDecimal daily() {
        return quantity.divide(BigDecimal.valueOf(days()), 3, RoundingMode.HALF_UP);
    }
}
