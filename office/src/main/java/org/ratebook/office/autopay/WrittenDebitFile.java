package org.ratebook.office.autopay;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * A debit file that was written.
 *
 * @param effective the day on which the bank debits the accounts, and from which the payments count
 */
public record WrittenDebitFile(
        long id,
        LocalDate writtenOn,
        LocalDate effective,
        int debits,
        Money total,
        String writtenBy,
        @Nullable LocalDate withdrawnOn) {
    public String fileName() {
        return "debits-" + effective + "-" + id + ".ach";
    }
}
