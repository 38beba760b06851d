package org.ratebook.office.corrections;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.corrections.MeterChecks;

/**
 * A request for a test or re-read.
 *
 * @param meter may be left out when the service has one meter
 * @param byUtility whether the utility checks it of its own accord, which costs the customer nothing
 * @param inputs answers to {@link MeterTests#questions}, such as the cost that sets a deposit
 */
public record NewCheck(
        MeterChecks.Kind kind,
        LocalDate date,
        @Nullable String meter,
        boolean byUtility,
        @Nullable String witness,
        Map<String, String> inputs) {

    /** As a customer asks for it. */
    public static NewCheck of(MeterChecks.Kind kind, LocalDate date) {
        return new NewCheck(kind, date, null, false, null, Map.of());
    }
}
