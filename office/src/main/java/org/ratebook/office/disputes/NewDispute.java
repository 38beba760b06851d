package org.ratebook.office.disputes;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A customer's objection to a bill, or to another charge that stands on its own.
 *
 * @param billId the bill's number; give this or {@code entryId}
 * @param entryId the ledger entry of a bill, correction or opening balance
 * @param received when the customer received it; left out, the day it was presented
 */
public record NewDispute(
        @Nullable Long billId,
        @Nullable Long entryId,
        LocalDate date,
        @Nullable LocalDate received,
        String statement,
        boolean inWriting,
        boolean unableToPay) {

    public static NewDispute ofBill(long bill, LocalDate date, String statement, boolean inWriting) {
        return new NewDispute(bill, null, date, null, statement, inWriting, false);
    }
}
