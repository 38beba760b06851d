package org.ratebook.office.portal;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Something that a customer has asked for, and that staff must agree to or carry out.
 *
 * @param account the account's number
 * @param staffPage the page on which staff carry out the request
 */
public record CustomerRequest(
        long id,
        String account,
        String name,
        RequestKind kind,
        LocalDate madeOn,
        String madeBy,
        String summary,
        String message,
        String staffPage,
        @Nullable LocalDate answeredOn,
        @Nullable String answeredBy,
        @Nullable String answer) {
    /** Disputes are not requests, since a dispute needs nobody's agreement and is opened at once. */
    public enum RequestKind {
        PLAN("Payment plan"),
        METER_TEST("Meter test"),
        MOVE("Move");

        private final String label;

        RequestKind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }
}
