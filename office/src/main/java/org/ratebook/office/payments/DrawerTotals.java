package org.ratebook.office.payments;

import org.ratebook.engine.Money;

/** What went into a drawer by one method, and what was paid out of it. */
public record DrawerTotals(PaymentMethod method, Money received, Money refunded) {
    public Money net() {
        return received.minus(refunded);
    }
}
