package org.ratebook.office.ledger;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.OpenItem;

/**
 * What was unpaid of a charge on some day, and is to be paid by one date. A charge in a plan has one for each
 * installment.
 *
 * @param due the last day to pay it, with any plan or extension allowed for; null until a bill asks for it
 */
public record UnpaidCharge(
        long entryId,
        String key,
        EntryKind kind,
        String description,
        LocalDate date,
        @Nullable LocalDate due,
        Money amount,
        Money unpaid,
        OpenItem.Terms terms) {

    /** Payment on the due date is on time, so a charge is past due from the day after. */
    public boolean pastDueOn(LocalDate day) {
        return due != null && due.isBefore(day);
    }
}
