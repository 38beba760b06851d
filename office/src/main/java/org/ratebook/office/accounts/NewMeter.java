package org.ratebook.office.accounts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.rules.FieldRefusals;

/**
 * A meter to set on a service.
 *
 * @param face its number and what it showed when set; an interval meter needs no reading
 * @param multiplier null for 1, or for what it was before if the meter is known
 * @param dials null when unknown, or for what they were before if the meter is known
 */
public record NewMeter(
        MeterReading face,
        @Nullable BigDecimal multiplier,
        @Nullable Integer dials) {

    void check() {
        checkConstants(multiplier, dials);
        if (face.meter().isBlank()) {
            throw FieldRefusals.of("meter", "The meter has no number.", "Give the number on its face.");
        }
    }

    static void checkConstants(@Nullable BigDecimal multiplier, @Nullable Integer dials) {
        if (multiplier != null && multiplier.signum() <= 0) {
            throw FieldRefusals.of(
                    "multiplier",
                    "The multiplier " + multiplier.toPlainString() + " is not above zero.",
                    "Give the meter's multiplier, or leave it blank for 1.");
        }
        if (dials != null && (dials < 1 || dials > 12)) {
            throw FieldRefusals.of(
                    "dials",
                    "A meter cannot have " + dials + " dials.",
                    "Give the number of digits before the point, from 1 to 12.");
        }
    }
}
