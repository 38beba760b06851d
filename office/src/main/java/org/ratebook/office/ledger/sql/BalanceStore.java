package org.ratebook.office.ledger.sql;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.EventSource;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.LedgerEntry;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** Sums of ledger entries. */
@Component
public record BalanceStore(SqlClient jdbc) {
    public record Owing(long id, String number) {}

    public Money on(long accountId, LocalDate date) {
        return jdbc.one(Money.class, "select ledger_balance_on(?, ?)", accountId, date);
    }

    public Map<Long, Money> on(Collection<Long> accountIds, LocalDate date) {
        record Row(long id, Money balance) {}
        return jdbc
                .sql("select distinct id, ledger_balance_on(id, :date) as balance from unnest(:ids) id")
                .param("ids", Ledger.array(accountIds))
                .param("date", date)
                .query(Row.class)
                .list()
                .stream()
                .collect(toMap(Row::id, Row::balance));
    }

    public Money after(long entryId) {
        return jdbc.one(Money.class, """
                        select coalesce(sum(earlier.amount), 0)
                        from ledger_entry e join ledger_entry earlier using (account_id)
                        where e.id = ? and earlier.id <= e.id""", entryId);
    }

    public Money held(long accountId, GlAccount glAccount, LocalDate date) {
        return jdbc.one(Money.class, """
                        select -coalesce(sum(amount), 0) from ledger_line
                        where account_id = ? and starts_with(gl_account || ':', ?) and date <= ?""", accountId, glAccount.path() + ":", date);
    }

    public Money held(GlAccount glAccount, LocalDate date) {
        return jdbc.one(Money.class, """
                        select coalesce(sum(credit - debit), 0) from ledger_total
                        where starts_with(gl_account || ':', ?) and date <= ?""", glAccount.path() + ":", date);
    }

    /** Each account's balance before its first wanted day. An account with no earlier entry is left out. */
    public Map<Long, Money> before(EventSource.Wanted accounts) {
        Map<Long, Money> balances = new HashMap<>();
        jdbc.sql("""
                        select id, ledger_balance_on(id, since - 1) from unnest(?::bigint[], ?::date[]) as wanted (id, since)
                        where since > '0001-01-01'
                          and (select true from ledger_entry where account_id = wanted.id and date < since limit 1)""").params(accounts.ids(), accounts.since()).query((RowCallbackHandler)
                row -> balances.put(row.getLong(1), Money.of(row.getBigDecimal(2))));
        return balances;
    }

    public Money forward(LedgerEntry bill) {
        return jdbc.sql("""
                        select coalesce(sum(amount), 0) from ledger_entry
                        where account_id = :accountId and id < :id and date <= :date""").paramSource(bill).query(Money.class).single();
    }

    /** The accounts with a debit balance, in order of number. */
    public List<Owing> owing() {
        return jdbc.list(
                Owing.class,
                "select account_id as id, account as number from accounts_account join ledger_balance using (account_id) where balance > 0 order by account");
    }

    /** The accounts with a credit left over from before their given day, or dated on or after it. */
    public List<Long> withCredit(Map<Long, LocalDate> charged) {
        return jdbc.sql("""
                            select charged.id from unnest(?::bigint[], ?::date[]) as charged (id, day)
                            cross join lateral (
                                select sum(amount) as added, min(amount) as least from ledger_entry
                                where account_id = charged.id and date >= day) since
                            where least < 0 or (select balance from ledger_balance where account_id = charged.id) < added""")
                .params(Ledger.array(charged.keySet()), charged.values().toArray(LocalDate[]::new))
                .query((row, index) -> row.getLong(1))
                .list();
    }
}
