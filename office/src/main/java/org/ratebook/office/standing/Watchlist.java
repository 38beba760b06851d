package org.ratebook.office.standing;

import java.time.LocalDate;
import org.ratebook.office.ledger.AccountChanges;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The accounts that close of day will look at. It follows the ledger by itself, and is told of anything else. */
@Service
public class Watchlist {

    private final JdbcClient jdbc;
    private final AccountChanges changes;

    Watchlist(JdbcClient jdbc, AccountChanges changes) {
        this.jdbc = jdbc;
        this.changes = changes;
    }

    /** Has the account's late charges and notices worked out again from a day, even one that is already closed. */
    @Transactional
    public void lookAgain(long accountId, LocalDate from) {
        jdbc.sql("select from account where id = ? for no key update")
                .param(accountId)
                .query(row -> {});
        jdbc.sql("insert into account_change values (?, ?) on conflict do nothing")
                .params(accountId, from)
                .update();
        jdbc.sql("""
                insert into watched_account as w (account_id, next_day) values (?, ?)
                on conflict (account_id) do update set next_day = least(w.next_day, excluded.next_day)
                """).params(accountId, from).update();
        changes.changed(accountId, from);
    }
}
