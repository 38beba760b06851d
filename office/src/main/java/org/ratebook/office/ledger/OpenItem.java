package org.ratebook.office.ledger;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * A charge and what was unpaid of it on some day.
 *
 * @param due null while the charge waits for the bill that it will fall due with
 */
public record OpenItem(
        long entryId,
        String key,
        Kind kind,
        String description,
        LocalDate date,
        @Nullable LocalDate due,
        Money amount,
        Money unpaid) {

    public OpenItem withUnpaid(Money other) {
        return new OpenItem(entryId, key, kind, description, date, due, amount, other);
    }

    /** Payment on the due date is on time, so a charge is past due from the day after. */
    public boolean pastDueOn(LocalDate day) {
        return due != null && due.isBefore(day);
    }
}
