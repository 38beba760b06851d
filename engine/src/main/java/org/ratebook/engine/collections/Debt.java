package org.ratebook.engine.collections;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * What is unpaid of one bill, with the fees and late charges that it carried.
 *
 * @param id how notices, disputes and plans name it, and how it is shown in an objection
 * @param corrects present if the bill corrects earlier ones
 * @param returnedOn the day that a payment of it was returned; null once that payment has been replaced
 * @param reopenedOn the day that it last became owed again, as by a reversed payment; earlier notices do not count
 * @param otherClass whether it was moved here from a service of another class
 */
public record Debt(
        String id,
        LocalDate presented,
        LocalDate due,
        Money unpaid,
        @Nullable BackBill corrects,
        @Nullable LocalDate returnedOn,
        @Nullable LocalDate reopenedOn,
        boolean otherClass) {

    public Debt(String id, LocalDate presented, LocalDate due, Money unpaid) {
        this(id, presented, due, unpaid, null, null, null, false);
    }

    /** The period that a bill corrects, and whether the customer brought the error about. */
    public record BackBill(LocalDate from, LocalDate to, boolean customerCaused) {}

    boolean isPastDue(LocalDate day) {
        return due.isBefore(day) && unpaid.signum() > 0;
    }
}
