package org.ratebook.office.fieldwork;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.NewMeter;

/**
 * What a field crew reports when it completes an order.
 *
 * @param face what the meter showed; for an exchange, the meter taken out
 * @param set the meter put in by an exchange or a first connection
 * @param errorPercent what a test found: above zero for a fast meter, below for a slow one
 */
public record CrewReport(
        LocalDate date,
        @Nullable String note,
        @Nullable MeterReading face,
        @Nullable NewMeter set,
        @Nullable BigDecimal errorPercent) {

    /** Done, with nothing to report. */
    public static CrewReport on(LocalDate day) {
        return new CrewReport(day, null, null, null, null);
    }

    /** The main register, if it was read. */
    public @Nullable BigDecimal reading() {
        return face == null ? null : face.reading();
    }

    String describe() {
        List<String> parts = new ArrayList<>();
        if (face != null && face.reading() != null) {
            parts.add("Meter " + face.meter() + " read " + face.reading().toPlainString() + ".");
        }
        if (set != null) {
            parts.add("Set meter " + set.face().meter() + ".");
        }
        if (errorPercent != null) {
            parts.add("The test found an error of " + errorPercent.toPlainString() + "%.");
        }
        if (note != null) {
            parts.add(note);
        }
        return String.join(" ", parts);
    }
}
