package org.ratebook.office.ledger.sql;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.function.BiConsumer;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.terms.ChargeKind;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.EventSource;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** Turns ledger entries into the charges, credits and reversals of an account's history. It is read first. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
record LedgerEventSource(SqlClient jdbc) implements EventSource {
    @Override
    public void read(Wanted accounts, BiConsumer<Long, Event> add) {
        jdbc.sql("""
                        select wanted.id, e.id, e.key, e.kind, e.date, e.due, e.amount, e.service_id, e.reverses is not null,
                               case when coalesce(e.reverses, e.applies_to) is not null then (
                                   select key from ledger_entry where id = coalesce(e.reverses, e.applies_to)) end
                        from unnest(?::bigint[], ?::date[]) as wanted (id, since)
                        cross join lateral (select * from ledger_entry where account_id = wanted.id and date >= since offset 0) e""").params(accounts.ids(), accounts.since()).query((RowCallbackHandler) row -> entry(row, add));
    }

    // Mapped by position, because close of day reads hundreds of thousands.
    private static void entry(ResultSet row, BiConsumer<Long, Event> add) throws SQLException {
        long account = row.getLong(1);
        long id = row.getLong(2);
        String key = row.getString(3);
        String kind = row.getString(4);
        LocalDate date = row.getObject(5, LocalDate.class);
        Money amount = Money.of(row.getBigDecimal(7));
        if (row.getBoolean(9)) {
            add.accept(account, new Event.Reversal(row.getString(10), date, amount));
            return;
        }
        if (amount.signum() > 0 || kind.equals("bill")) {
            add.accept(
                    account,
                    new Charge(
                            key,
                            id,
                            chargeKind(kind),
                            date,
                            row.getObject(6, LocalDate.class),
                            amount.max(Money.ZERO),
                            row.getObject(8, Long.class)));
        }
        if (amount.signum() < 0) {
            add.accept(account, new Credit(key, id, creditKind(kind, key), date, amount.negated(), row.getString(10)));
        }
    }

    private static ChargeKind chargeKind(String kind) {
        return switch (kind) {
            case "bill" -> ChargeKind.BILL;
            case "fee" -> ChargeKind.FEE;
            case "late-charge", "interest" -> ChargeKind.LATE_CHARGE;
            case "deposit" -> ChargeKind.DEPOSIT;
            case "transfer" -> ChargeKind.TRANSFER;
            case "recovery" -> ChargeKind.RECOVERY;
            default -> ChargeKind.OTHER;
        };
    }

    private static Credit.Kind creditKind(String kind, String key) {
        return switch (kind) {
            case "payment" -> Credit.Kind.PAYMENT;
            case "transfer" -> key.endsWith(AccountHistories.LOWERS) ? Credit.Kind.ALLOWANCE : Credit.Kind.PAYMENT;
            case "write-off" -> Credit.Kind.WRITE_OFF;
            default -> Credit.Kind.ALLOWANCE;
        };
    }
}
