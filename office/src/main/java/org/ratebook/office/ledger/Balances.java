package org.ratebook.office.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.OpenItem;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Service;

/**
 * What is owed and what is held. An answer for a date is the state at the end of that day, and depends only on the
 * entries' dates, not on the order in which they were posted. A negative balance is a credit.
 */
@Service
public record Balances(SqlClient jdbc, AccountHistories histories) {

    /** The balance with every entry counted, whatever its date. */
    public Money of(long accountId) {
        return on(accountId, LocalDate.MAX);
    }

    public Money on(long accountId, LocalDate date) {
        return jdbc.one(Money.class, "select ledger_balance_on(?, ?)", accountId, date);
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
        return jdbc.one(Money.class, """
                        select coalesce(sum(earlier.amount), 0)
                        from ledger_entry e join ledger_entry earlier using (account_id)
                        where e.id = ? and earlier.id <= e.id""", entryId);
    }

    /** The charges not fully paid, in the order in which a payment would pay them. */
    public List<UnpaidCharge> unpaid(long accountId, LocalDate asOf) {
        record Row(long entryId, @Nullable LocalDate payBy, OpenItem.Terms terms) {}
        Map<Row, Money> rows = new LinkedHashMap<>();
        histories
                .position(accountId, asOf)
                .items()
                .forEach(item -> rows.merge(
                        new Row(item.charge().entered(), item.payBy(), item.terms()), item.unpaid(), Money::plus));
        Map<Long, LedgerEntry> entries = jdbc
                .list(
                        LedgerEntry.class,
                        "select " + LedgerEntry.COLUMNS + " from ledger_entry e where e.id = any(?)",
                        rows.keySet().stream().mapToLong(Row::entryId).toArray())
                .stream()
                .collect(toMap(LedgerEntry::id, entry -> entry));
        List<UnpaidCharge> unpaid = new ArrayList<>();
        rows.forEach((row, amount) -> {
            LedgerEntry entry = requireNonNull(entries.get(row.entryId()));
            unpaid.add(new UnpaidCharge(
                    entry.id(),
                    entry.key(),
                    entry.kind(),
                    entry.description(),
                    entry.date(),
                    row.payBy(),
                    entry.amount(),
                    amount,
                    row.terms()));
        });
        return unpaid;
    }

    /** What should have been paid before a day and has not been, with every arrangement allowed for. */
    public Money pastDue(long accountId, LocalDate date) {
        return histories.position(accountId, date).pastDue();
    }

    /** One customer's credit in a general-ledger account and those under it: a deposit, money in trust, an advance. */
    public Money held(long accountId, GlAccount glAccount, LocalDate date) {
        return jdbc.one(Money.class, """
                        select -coalesce(sum(amount), 0) from ledger_line
                        where account_id = ? and starts_with(gl_account || ':', ?) and date <= ?""", accountId, glAccount.path() + ":", date);
    }

    /** The whole utility's credit in a general-ledger account and those under it, such as a fund. */
    public Money held(GlAccount glAccount, LocalDate date) {
        return jdbc.one(Money.class, """
                        select coalesce(sum(credit - debit), 0) from ledger_total
                        where starts_with(gl_account || ':', ?) and date <= ?""", glAccount.path() + ":", date);
    }
}
