package org.ratebook.office.payments;

import java.util.List;

/**
 * A bean that acts on payments, once each, in the transaction that posted them and with the ledger up to date. If one
 * throws, the payment stands, what the listeners did for it is undone, and close of day calls them again.
 */
public interface PaymentListener {
    /** A file's payments come thousands at a time, and any payment may be dated in the past. */
    default void posted(List<Payment> payments) {}

    default void reversed(Payment payment) {}
}
