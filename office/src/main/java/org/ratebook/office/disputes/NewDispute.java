package org.ratebook.office.disputes;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A customer's objection to a bill, or to another charge that stands on its own.
 *
 * @param bill the bill's number; give this or {@code entry}
 * @param entry the ledger entry of a bill, correction or opening balance
 * @param received when the customer received it; left out, the day it was presented
 */
public record NewDispute(
        @Nullable Long bill,
        @Nullable Long entry,
        LocalDate on,
        @Nullable LocalDate received,
        String statement,
        boolean inWriting,
        boolean unableToPay) {

    public static NewDispute ofBill(long bill, LocalDate on, String statement, boolean inWriting) {
        return new NewDispute(bill, null, on, null, statement, inWriting, false);
    }
}
