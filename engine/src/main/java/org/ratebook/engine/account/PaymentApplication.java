package org.ratebook.engine.account;

import java.time.LocalDate;
import org.ratebook.engine.Money;

/**
 * Some of a credit, set against one service's share of a charge.
 *
 * @param service zero on an account that has never had one
 */
public record PaymentApplication(Event.Credit credit, Event.Charge charge, long service, Money amount) {

    /** The day from which it counts, when both were there. */
    public LocalDate date() {
        return credit.date().isAfter(charge.date()) ? credit.date() : charge.date();
    }
}
