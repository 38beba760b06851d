package org.ratebook.office.closeofday.sql;

import java.time.LocalDate;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** The days on which something outside the ledger changed for an account. */
@Component
public record AccountChangeStore(SqlClient jdbc) {
    public void insert(long accountId, LocalDate from) {
        jdbc.update("insert into account_change values (?, ?) on conflict do nothing", accountId, from);
    }
}
