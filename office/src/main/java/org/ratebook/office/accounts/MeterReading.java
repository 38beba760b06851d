package org.ratebook.office.accounts;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a meter's face showed, before the multiplier.
 *
 * @param reading the main register
 * @param registers any others, by the book's names, such as {@code kw} or {@code kwh.summer-on-peak}
 */
public record MeterReading(String meter, @Nullable BigDecimal reading, Map<String, BigDecimal> registers) {
    public MeterReading {
        registers = Map.copyOf(registers);
    }

    public static MeterReading of(String meter, @Nullable BigDecimal reading) {
        return new MeterReading(meter, reading, Map.of());
    }

    /** Whether nothing was read. */
    public boolean blank() {
        return reading == null && registers.isEmpty();
    }
}
