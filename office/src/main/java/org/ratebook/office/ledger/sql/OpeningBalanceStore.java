package org.ratebook.office.ledger.sql;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** The statements of an opening-balance import. A file may have millions of keys, so a temporary table holds them. */
@Component
public record OpeningBalanceStore(SqlClient jdbc) {
    public long lastEntryId() {
        return jdbc.one(Long.class, "select coalesce(max(id), 0) from ledger_entry");
    }

    public void createKeyTable() {
        jdbc.update("create temporary table listed_balance (key text collate \"C\" primary key)");
    }

    public void dropKeyTable() {
        jdbc.update("drop table listed_balance");
    }

    /** Returns the keys that no earlier batch had. */
    public Set<String> addKeys(List<String> keys) {
        return new HashSet<>(
                jdbc.sql("insert into listed_balance select unnest(:keys::text[]) on conflict do nothing returning key")
                        .param("keys", keys.toArray(String[]::new))
                        .query((row, number) -> row.getString(1))
                        .list());
    }

    /** The accounts with an unreversed opening balance among the entries up to {@code lastEntry}. */
    public Set<Long> alreadyOpened(long[] accountIds, long lastEntry) {
        return jdbc.sql("""
                        select account_id from ledger_entry e
                        where account_id = any(:accounts) and kind = 'opening-balance' and id <= :last
                          and not exists (select from ledger_entry where reverses = e.id)""")
                .param("accounts", accountIds)
                .param("last", lastEntry)
                .query((row, number) -> row.getLong(1))
                .set();
    }
}
