package org.ratebook.office.payments;

/** Why a payment was undone. Only a return is the customer's doing, so only a return may bring a fee or a bar. */
public enum ReversalCause {
    RETURNED("Returned unpaid by the bank"),
    MISTAKE("Entered by mistake");

    private final String label;

    ReversalCause(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
