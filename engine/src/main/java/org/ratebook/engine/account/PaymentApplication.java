package org.ratebook.engine.account;

import java.time.LocalDate;
import org.ratebook.engine.Money;

/**
 * Part of a credit, applied to one service's share of a charge.
 *
 * @param service zero on an account that has never had one
 */
public record PaymentApplication(Event.Credit credit, Event.Charge charge, long service, Money amount) {

    /** The effective date: the later of the credit's and the charge's. */
    public LocalDate date() {
        return credit.date().isAfter(charge.date()) ? credit.date() : charge.date();
    }
}
