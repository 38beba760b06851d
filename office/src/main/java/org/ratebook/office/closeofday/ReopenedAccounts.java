package org.ratebook.office.closeofday;

import java.time.LocalDate;

/** Implemented by collections, which keeps the day from which each account must next be closed. */
public interface ReopenedAccounts {
    /** Moves that day back to {@code from}, unless it is already earlier. The caller has locked the account. */
    void reopen(long accountId, LocalDate from);
}
