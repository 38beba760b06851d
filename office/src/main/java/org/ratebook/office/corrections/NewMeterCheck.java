package org.ratebook.office.corrections;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.corrections.MeterCheckRules;

/**
 * A request for a test or re-read.
 *
 * @param meter may be left out when the service has one meter
 * @param byUtility whether the utility checks it of its own accord, which costs the customer nothing
 * @param inputs answers to {@link MeterChecks#questions}, such as the cost that sets a deposit
 */
public record NewMeterCheck(
        MeterCheckRules.Kind kind,
        LocalDate date,
        @Nullable String meter,
        boolean byUtility,
        @Nullable String witness,
        Map<String, String> inputs) {

    /** As a customer asks for it. */
    public static NewMeterCheck of(MeterCheckRules.Kind kind, LocalDate date) {
        return new NewMeterCheck(kind, date, null, false, null, Map.of());
    }
}
