package org.ratebook.office.autopay;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * A return or a notice of change, and what the office did about it.
 *
 * @param account null when no payment has its original trace number
 * @param settledBy who dealt with a reply that could not be applied
 */
public record BankReply(
        long id,
        String code,
        String reason,
        String originalTrace,
        LocalDate date,
        String name,
        Money amount,
        @Nullable String account,
        @Nullable Long paymentId,
        boolean applied,
        String outcome,
        @Nullable String settledBy) {
    public boolean waiting() {
        return !applied && settledBy == null;
    }
}
