package org.ratebook.office.accounts.pages;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.MeterReading;

/**
 * The fields in which a form takes meters' readings: {@code readings.KEY} for a main register, and
 * {@code readings.KEY.REGISTER} for each other one.
 */
public final class ReadingFields {
    private ReadingFields() {}

    /** What was typed for one meter; blank fields are left out. */
    public static MeterReading read(Map<String, String> fields, Object key, String meter) {
        Map<String, BigDecimal> registers = new HashMap<>();
        fields.forEach((name, text) -> {
            if (name.startsWith(key + ".") && !text.isBlank()) {
                registers.put(name.substring((key + ".").length()), number(name, text));
            }
        });
        String main = fields.getOrDefault(key.toString(), "");
        return new MeterReading(meter, main.isBlank() ? null : number(key.toString(), main), registers);
    }

    private static BigDecimal number(String name, String text) {
        try {
            return Exact.decimal(text);
        } catch (Refusal refusal) {
            throw refusal.placed("readings." + name);
        }
    }
}
