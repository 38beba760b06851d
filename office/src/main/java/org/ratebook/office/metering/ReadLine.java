package org.ratebook.office.metering;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One register of one meter, as a bill prints it.
 *
 * @param previous null for a demand register, which is reset at each read
 * @param quantity what it measured, after rollover and the multiplier
 * @param estimated whether the present reading is an estimate
 */
public record ReadLine(
        String meter,
        String register,
        LocalDate from,
        LocalDate to,
        @Nullable BigDecimal previous,
        BigDecimal present,
        BigDecimal multiplier,
        BigDecimal quantity,
        boolean estimated) {}
