package org.ratebook.office.ledger;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.account.AccountHistory;

/**
 * Keeps something in step with accounts' positions. It is called before the transaction that changed them commits, and
 * again if it or another listener changes them further. The accounts are locked. If it throws, the change is undone,
 * unless that is a payment or its reversal: then close of day calls the listeners again.
 */
public interface AccountListener {

    /** Accounts may come by the thousand, and most of them concern no listener. */
    void changed(List<Changed> accounts);

    /** @param from the first day whose position may differ; the history covers that day and all later days */
    record Changed(long accountId, AccountHistory history, LocalDate from) {}
}
