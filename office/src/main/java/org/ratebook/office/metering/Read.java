package org.ratebook.office.metering;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a meter showed on a day, before the multiplier.
 *
 * @param endsPeriod false for a check read, and for one taken only because a meter was set or removed
 * @param held whether it keeps the service from being billed until it has been reviewed
 * @param reported the reading as it first arrived, where it has since been corrected or estimated
 */
public record Read(
        long meterId,
        LocalDate date,
        @Nullable BigDecimal reading,
        Map<String, BigDecimal> registers,
        ReadKind kind,
        boolean endsPeriod,
        boolean held,
        @Nullable BigDecimal reported) {

    public boolean actual() {
        return kind == ReadKind.ACTUAL;
    }

    /** Every register by name, the main one under the name that the service's schedule gives it. */
    public Map<String, BigDecimal> values(String mainRegister) {
        if (reading == null) {
            return registers;
        }
        if (registers.isEmpty()) {
            return Map.of(mainRegister, reading);
        }
        Map<String, BigDecimal> values = new LinkedHashMap<>(Map.of(mainRegister, reading));
        values.putAll(new TreeMap<>(registers));
        return values;
    }

    public Read as(ReadKind newKind, boolean nowHeld) {
        return new Read(meterId, date, reading, registers, newKind, endsPeriod, nowHeld, reported);
    }
}
