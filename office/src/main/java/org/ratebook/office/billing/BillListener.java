package org.ratebook.office.billing;

import java.time.LocalDate;
import java.util.List;

/**
 * Takes part in the transaction that issues or cancels bills. Bills come by the thousand, so work in sets. If a
 * listener throws, the run finds the account that it threw for and sets that one aside. Listeners are not called for
 * previews.
 */
public interface BillListener {
    /** Called before the bills are posted: a ledger entry made now, and dated no later, appears on them. */
    default List<BillNote> issuing(List<BillDraft> bills) {
        return List.of();
    }

    /** Called once the bills are in the ledger, each under {@link Bill#ledgerKey}. */
    default void issued(List<BillDraft> bills) {}

    default void cancelled(Bill bill, LocalDate on) {}

    /** Called once for a cancellation, after {@link #cancelled} for each of its bills. They are oldest first. */
    default void allCancelled(List<Bill> bills) {}
}
