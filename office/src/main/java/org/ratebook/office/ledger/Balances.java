package org.ratebook.office.ledger;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.PerPage;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/**
 * What is owed and what is held. An answer for a date is the state at the end of that day, and depends only on the
 * entries' dates, not on the order in which they were posted. A negative balance is a credit.
 */
@Service
public class Balances {
    private final JdbcClient jdbc;

    Balances(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The balance with every entry counted, whatever its date. */
    public Money of(long accountId) {
        return on(accountId, LocalDate.MAX);
    }

    public Money on(long accountId, LocalDate date) {
        return jdbc.sql("select ledger_balance_on(?, ?)")
                .params(accountId, date)
                .query(Money.class)
                .single();
    }

    /** Every account asked for is in the answer. */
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

    /** The balance just after an entry was posted, which later postings do not change. */
    public Money after(long entryId) {
        return jdbc.sql("""
                        select coalesce(sum(earlier.amount), 0)
                        from ledger_entry e join ledger_entry earlier using (account_id)
                        where e.id = ? and earlier.id <= e.id""").param(entryId).query(Money.class).single();
    }

    /** The charges not fully paid with every entry counted, whatever its date, oldest first. */
    public List<OpenItem> unpaid(long accountId) {
        return unpaid(accountId, LocalDate.MAX);
    }

    /** The charges not fully paid, oldest first. */
    public List<OpenItem> unpaid(long accountId, LocalDate asOf) {
        return PerPage.once(
                "unpaid",
                () -> List.copyOf(unpaid(List.of(accountId), asOf, asOf).getOrDefault(accountId, List.of())),
                accountId,
                asOf);
    }

    /**
     * The charges not fully paid, oldest first; an account with none is left out.
     *
     * @param knownOn an entry reversed by this day counts as never made, even if the reversal came after {@code asOf}
     */
    public Map<Long, List<OpenItem>> unpaid(Collection<Long> accountIds, LocalDate asOf, LocalDate knownOn) {
        record Row(long accountId, OpenItem item) {}
        return jdbc
                .sql("""
                        select account_id, item.*
                        from (select distinct unnest(:ids) as account_id) asked
                        cross join lateral ledger_unpaid(account_id, :asOf, :knownOn) with ordinality item
                        order by account_id, item.ordinality desc""")
                .param("ids", Ledger.array(accountIds))
                .param("asOf", asOf)
                .param("knownOn", knownOn)
                .query(Row.class)
                .list()
                .stream()
                .collect(groupingBy(Row::accountId, mapping(Row::item, toList())));
    }

    /** What is unpaid of the charges that fell due before {@code date}. */
    public Money pastDue(long accountId, LocalDate date) {
        return unpaid(accountId, date).stream()
                .filter(item -> item.pastDueOn(date))
                .map(OpenItem::unpaid)
                .reduce(Money.ZERO, Money::plus);
    }

    /** One customer's credit in a general-ledger account and those under it: a deposit, money in trust, an advance. */
    public Money held(long accountId, GlAccount glAccount, LocalDate date) {
        return jdbc.sql("""
                        select -coalesce(sum(amount), 0) from ledger_line
                        where account_id = ? and starts_with(gl_account || ':', ?) and date <= ?""")
                .params(accountId, glAccount.path() + ":", date)
                .query(Money.class)
                .single();
    }

    /** The whole utility's credit in a general-ledger account and those under it, such as a fund. */
    public Money held(GlAccount glAccount, LocalDate date) {
        return jdbc.sql("""
                        select coalesce(sum(credit - debit), 0) from ledger_total
                        where starts_with(gl_account || ':', ?) and date <= ?""")
                .params(glAccount.path() + ":", date)
                .query(Money.class)
                .single();
    }
}
