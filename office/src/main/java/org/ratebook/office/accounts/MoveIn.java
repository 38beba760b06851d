package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request to start a service.
 *
 * @param meter null for an unmetered service
 * @param inputs the book's inputs that describe the service, such as {@code three-phase}
 * @param feeInputs the answers to {@code MoveInQuestions}
 */
public record MoveIn(
        LocalDate date,
        String address,
        String book,
        String schedule,
        int cycle,
        @Nullable NewMeter meter,
        Map<String, String> inputs,
        Map<String, String> feeInputs) {

    public ServiceTerms terms() {
        return new ServiceTerms(date, schedule, inputs);
    }
}
