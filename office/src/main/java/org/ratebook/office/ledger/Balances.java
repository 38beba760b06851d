package org.ratebook.office.ledger;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.OpenItem;
import org.ratebook.office.ledger.sql.BalanceStore;
import org.ratebook.office.ledger.sql.EntryStore;
import org.springframework.stereotype.Service;

/**
 * What is owed and what is held. An answer for a date is the state at the end of that day, and depends only on the
 * entries' dates, not on the order in which they were posted. A negative balance is a credit.
 */
@Service
public record Balances(BalanceStore store, EntryStore entryStore, AccountHistories histories) {

    /** The balance with every entry counted, whatever its date. */
    public Money of(long accountId) {
        return on(accountId, LocalDate.MAX);
    }

    public Money on(long accountId, LocalDate date) {
        return store.on(accountId, date);
    }

    /** Every account asked for is in the answer. */
    public Map<Long, Money> on(Collection<Long> accountIds, LocalDate date) {
        return store.on(accountIds, date);
    }

    /** The balance just after an entry was posted, which later postings do not change. */
    public Money after(long entryId) {
        return store.after(entryId);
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
        Map<Long, LedgerEntry> entries =
                entryStore.byId(rows.keySet().stream().mapToLong(Row::entryId).toArray());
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
        return store.held(accountId, glAccount, date);
    }

    /** The whole utility's credit in a general-ledger account and those under it, such as a fund. */
    public Money held(GlAccount glAccount, LocalDate date) {
        return store.held(glAccount, date);
    }
}
