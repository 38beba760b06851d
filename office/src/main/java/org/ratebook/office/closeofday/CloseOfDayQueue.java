package org.ratebook.office.closeofday;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.accounts.AccountLocks;
import org.ratebook.office.closeofday.sql.AccountChangeStore;
import org.ratebook.office.ledger.AccountChanges;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Queues accounts for close of day. Ledger entries do that by themselves; any other change is reported here. */
@Service
public class CloseOfDayQueue {

    private final AccountChangeStore store;
    private final AccountChanges changes;
    private final AccountLocks locks;
    private final ReopenedAccounts reopened;

    CloseOfDayQueue(AccountChangeStore store, AccountChanges changes, AccountLocks locks, ReopenedAccounts reopened) {
        this.store = store;
        this.changes = changes;
        this.locks = locks;
        this.reopened = reopened;
    }

    /**
     * Has close of day recalculate the account's late charges and notices from a day, even one that is already closed.
     */
    @Transactional
    public void recalculateFrom(long accountId, LocalDate from) {
        locks.lock(List.of(accountId));
        store.insert(accountId, from);
        reopened.reopen(accountId, from);
        changes.changed(accountId, from);
    }
}
