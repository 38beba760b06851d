package org.ratebook.office.ledger;

import java.time.LocalDate;
import org.ratebook.engine.Money;

/** A bean that knows of time given to pay, so that a customer who keeps an arrangement is not shown as behind. */
public interface Forbearance {
    /** What is past due on a day once the arrangements are allowed for. */
    Money pastDue(long accountId, LocalDate day);
}
