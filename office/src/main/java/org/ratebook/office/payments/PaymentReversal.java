package org.ratebook.office.payments;

import java.time.LocalDate;
import org.ratebook.office.ledger.MoneyChecks;

/** When and why staff or a processor undo a payment. */
public record PaymentReversal(LocalDate date, ReversalCause cause, String reason) {
    public Payment applyTo(long paymentId, Payments payments, LocalDate today) {
        new MoneyChecks().notAfter(date, today).refuseIfAny();
        return payments.reverse(paymentId, date, cause, reason);
    }
}
