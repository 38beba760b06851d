package org.ratebook.office.ledger;

import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Service;

/**
 * The account summary on a bill. A bill covers the entries that were posted before it and are dated no later. Postings
 * to one account take turns, so that set never changes: the summary need not be stored, and an entry that is dated
 * back or ahead appears on the first bill that could have known of it.
 */
@Service
public record AccountSummaries(SqlClient jdbc, Ledger ledger) {

    public AccountSummary of(long billEntryId) {
        LedgerEntry bill = ledger.entry(billEntryId);
        List<LedgerEntry> activity = jdbc.sql("""
                        with covered as (
                            select * from ledger_entry where account_id = :accountId and id < :id and date <= :date),
                        previous as (select id, date from covered where kind = 'bill' order by date desc, id desc limit 1)
                        select""" + " " + LedgerEntry.COLUMNS + """
                        from covered e
                        where e.amount <> 0
                          and not exists (select from previous p where e.id <= p.id and e.date <= p.date)
                        order by e.date, e.id""")
                .paramSource(bill)
                .query(LedgerEntry.class)
                .list();
        Money forward = jdbc.sql("""
                        select coalesce(sum(amount), 0) from ledger_entry
                        where account_id = :accountId and id < :id and date <= :date""").paramSource(bill).query(Money.class).single();
        Money previous = activity.stream().map(LedgerEntry::amount).reduce(forward, Money::minus);
        return new AccountSummary(previous, activity, forward, bill.amount(), forward.plus(bill.amount()));
    }
}
