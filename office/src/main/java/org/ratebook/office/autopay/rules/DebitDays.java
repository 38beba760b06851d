package org.ratebook.office.autopay.rules;

import java.time.LocalDate;
import org.ratebook.formats.nacha.BankingDays;

/** A bill is debited on its due date, or on the last banking day before it, so that it is never late. */
public final class DebitDays {
    /** A consumer must know a varying amount this long before it is debited: 12 CFR 1005.10(d). */
    public static final int DAYS_OF_NOTICE = 10;

    private DebitDays() {}

    public static LocalDate forDueDate(LocalDate due) {
        return BankingDays.includes(due) ? due : forDueDate(due.minusDays(1));
    }

    /** The last due date that a file for this banking day pays. */
    public static LocalDate lastDueDate(LocalDate effective) {
        return BankingDays.after(effective).minusDays(1);
    }
}
