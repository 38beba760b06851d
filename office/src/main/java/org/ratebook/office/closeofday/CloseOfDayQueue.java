package org.ratebook.office.closeofday;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.accounts.AccountLocks;
import org.ratebook.office.ledger.AccountChanges;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The accounts that close of day will look at. It follows the ledger by itself, and is told of anything else. */
@Service
public class CloseOfDayQueue {

    private final SqlClient jdbc;
    private final AccountChanges changes;
    private final AccountLocks locks;

    CloseOfDayQueue(SqlClient jdbc, AccountChanges changes, AccountLocks locks) {
        this.jdbc = jdbc;
        this.changes = changes;
        this.locks = locks;
    }

    /** Has the account's late charges and notices worked out again from a day, even one that is already closed. */
    @Transactional
    public void lookAgain(long accountId, LocalDate from) {
        locks.lock(List.of(accountId));
        jdbc.update("insert into account_change values (?, ?) on conflict do nothing", accountId, from);
        jdbc.update("""
                insert into watched_account as w (account_id, next_day) values (?, ?)
                on conflict (account_id) do update set next_day = least(w.next_day, excluded.next_day)
                """, accountId, from);
        changes.changed(accountId, from);
    }
}
