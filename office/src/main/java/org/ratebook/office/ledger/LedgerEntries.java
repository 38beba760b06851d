package org.ratebook.office.ledger;

import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Service;

/** Reads entries for people to look at. */
@Service
public record LedgerEntries(SqlClient jdbc) {

    /** An entry and the account's balance with it and everything dated earlier. */
    public record RunningEntry(LedgerEntry entry, Money balance) {}

    /** One side of an entry, under the city's general-ledger code. */
    public record EntryLine(String glAccount, String code, String title, Money debit, Money credit) {}

    /** An account's entries, newest first. */
    public Paged<RunningEntry> of(long accountId, Paging paging) {
        return paging.fetch(
                jdbc.sql("select " + LedgerEntry.COLUMNS + """
                                , e.balance
                                from (select *, sum(amount) over (order by date, id) as balance
                                      from ledger_entry where account_id = :account) e
                                order by e.date desc, e.id desc limit :limit offset :offset""").param("account", accountId), RunningEntry.class);
    }

    /** Debits first. */
    public List<EntryLine> lines(long entryId) {
        return jdbc.list(EntryLine.class, """
                        select l.gl_account, c.code, c.title, greatest(l.amount, 0) as debit, greatest(-l.amount, 0) as credit
                        from ledger_line l cross join lateral ledger_gl_code_of(l.gl_account) c
                        where l.entry_id = ? order by l.amount < 0, l.position""", entryId);
    }
}
