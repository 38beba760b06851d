package org.ratebook.office.metering;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.MeterReading;

/**
 * A read to enter.
 *
 * @param reading the main register, in the meter's unit
 * @param registers time-of-use, demand and reactive registers, by the book's names
 * @param purpose null for a regular read
 */
public record NewRead(
        String meter,
        LocalDate date,
        @Nullable BigDecimal reading,
        Map<String, BigDecimal> registers,
        @Nullable Purpose purpose) {

    /** Why the meter was read. */
    public enum Purpose {
        /** An actual read that ends a billing period. */
        REGULAR,
        /** A figure that ends a period in place of a read. */
        ESTIMATED,
        /** An actual read that ends no period, such as a re-read or one taken when a meter is set. */
        CHECK
    }

    public NewRead {
        registers = Map.copyOf(registers);
    }

    public static NewRead of(String meter, LocalDate date, BigDecimal reading) {
        return new NewRead(meter, date, reading, Map.of(), null);
    }

    public static NewRead of(MeterReading face, LocalDate date, Purpose purpose) {
        return new NewRead(face.meter(), date, face.reading(), face.registers(), purpose);
    }
}
