package org.ratebook.office.payments;

/** How money changed hands. */
public enum PaymentMethod {
    CASH("Cash"),
    CHECK("Check"),
    ACH("Bank transfer (ACH)"),
    CARD("Card"),
    MONEY_ORDER("Money order"),
    CASHIERS_CHECK("Cashier's check");

    private final String label;

    PaymentMethod(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Paper is counted with the checks when a drawer is balanced. */
    boolean isPaper() {
        return this == CHECK || this == MONEY_ORDER || this == CASHIERS_CHECK;
    }
}
