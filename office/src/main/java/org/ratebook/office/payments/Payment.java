package org.ratebook.office.payments;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * A payment that was taken.
 *
 * @param id the number on its receipt
 * @param account the account's number
 * @param heldIn the general-ledger account that holds it aside, if it did not pay charges
 */
public record Payment(
        long id,
        String reference,
        @JsonIgnore long accountId,
        String account,
        String name,
        LocalDate date,
        Money amount,
        PaymentMethod method,
        PaymentSource origin,
        @Nullable String heldIn,
        long entryId,
        String takenBy,
        @Nullable LocalDate reversedOn,
        @Nullable ReversalCause reversalCause,
        @Nullable String reversalReason) {

    public NewPayment asTaken() {
        return NewPayment.of(reference, accountId, date, amount, method);
    }
}
