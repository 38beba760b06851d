package org.ratebook.office.disputes.sql;

import java.util.function.BiConsumer;
import org.ratebook.engine.account.Event;
import org.ratebook.office.ledger.EventSource;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Supplies account histories with the periods in which each dispute was open. */
@Component
record DisputeEvents(SqlClient jdbc) implements EventSource {

    @Override
    public void read(Wanted accounts, BiConsumer<Long, Event> byAccount) {
        record Row(long accountId, Event.Dispute round) {}
        jdbc.list(Row.class, """
                select d.account_id, (select key from ledger_posted_entry where id = d.entry_id) as charge, d.received_on as received,
                       d.raised_on as raised, r.asked_on as "from", r.ends_on as until, d.unable_since
                from dispute d join dispute_round r on r.dispute_id = d.id where d.account_id = any(?)""", accounts.ids()).forEach(row -> byAccount.accept(row.accountId(), row.round()));
    }
}
