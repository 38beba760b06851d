package org.ratebook.office.billing;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.AccountClass;

/**
 * An issued bill, with the name and address that it was issued to. {@link Bills#parts} has its services and lines.
 *
 * @param account the account's number
 * @param runId null when the account was billed on its own
 * @param entryId its entry in the ledger
 * @param total its new charges
 * @param printed whether it is in its run's print file
 */
public record Bill(
        long id,
        long accountId,
        String account,
        String name,
        String mailingAddress,
        AccountClass accountClass,
        @Nullable Long runId,
        long entryId,
        LocalDate presented,
        LocalDate due,
        Money total,
        boolean printed,
        @Nullable String emailedTo,
        @Nullable LocalDate cancelledOn,
        @Nullable String cancelReason) {
    /** The key of a bill's entry in the ledger. */
    public static String ledgerKey(long billId) {
        return "bill:" + billId;
    }

    public boolean cancelled() {
        return cancelledOn != null;
    }
}
