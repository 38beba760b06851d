package org.ratebook.office.ledger.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.HistoryWindow.Trimmed;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.LedgerEntry;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** The table of payment applications. Rows are only added: an amount that has moved is taken off by a negative row. */
@Component
public record PaymentApplicationStore(SqlClient jdbc, Copy copy) {
    /** The net amount applied between one credit and one charge. */
    public record Applied(long entryId, LocalDate date, String description, Money amount) {}

    public record Pair(long account, long credit, long charge, long service, LocalDate date) {}

    /** The charges that a credit has paid, or the credits that have paid a charge. */
    public List<Applied> of(LedgerEntry entry) {
        return jdbc.sql("""
                        select e.id as entry_id, e.date, e.description, sum(p.amount) as amount
                        from payment_application p
                        join ledger_entry e on e.id = case when p.credit_id = :id then p.charge_id else p.credit_id end
                        where p.account_id = :accountId and p.date >= :date and :id in (p.credit_id, p.charge_id)
                        group by e.id having sum(p.amount) <> 0 order by e.date, e.id""").paramSource(entry).query(Applied.class).list();
    }

    public List<Long> unrecorded() {
        return jdbc.list(Long.class, "select account_id from unapplied_account order by 1");
    }

    public void markRecorded(List<Long> accountIds) {
        jdbc.update("delete from unapplied_account where account_id = any(?)", Ledger.array(accountIds));
    }

    /** Writes the difference between these applications and the stored ones. The map is left holding that difference. */
    public void reconcile(Map<Long, Trimmed> accounts, Map<Pair, Money> changes) {
        jdbc.sql("""
                        select wanted.id, credit_id, charge_id, service_id, date, amount
                        from unnest(?::bigint[], ?::date[]) as wanted (id, since)
                        cross join lateral (select * from payment_application where account_id = wanted.id and date >= since offset 0) p""")
                .params(
                        Ledger.array(accounts.keySet()),
                        accounts.values().stream().map(Trimmed::since).toArray(LocalDate[]::new))
                .query((RowCallbackHandler) row -> changes.merge(
                        new Pair(
                                row.getLong(1),
                                row.getLong(2),
                                row.getLong(3),
                                row.getLong(4),
                                row.getObject(5, LocalDate.class)),
                        Money.of(row.getBigDecimal(6)).negated(),
                        Money::plus));
        changes.values().removeIf(Money::isZero);
        if (!changes.isEmpty()) {
            copy.into(
                    "payment_application (account_id, credit_id, charge_id, service_id, date, amount)",
                    changes.entrySet(),
                    (change, row) -> row.add(change.getKey().account())
                            .add(change.getKey().credit())
                            .add(change.getKey().charge())
                            .add(change.getKey().service())
                            .add(change.getKey().date())
                            .add(change.getValue()));
        }
    }
}
