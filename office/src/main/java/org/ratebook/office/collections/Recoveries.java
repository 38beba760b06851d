package org.ratebook.office.collections;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.Kind;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Puts a written-off debt back on the books, as far as a payment covers it, so that the payment is not refunded. */
@Component
class Recoveries implements PaymentListener {

    private final JdbcClient jdbc;
    private final Ledger ledger;
    private final Balances balances;
    private final BadDebts badDebts;

    Recoveries(JdbcClient jdbc, Ledger ledger, Balances balances, BadDebts badDebts) {
        this.jdbc = jdbc;
        this.ledger = ledger;
        this.balances = balances;
        this.badDebts = badDebts;
    }

    @Override
    public void posted(List<Payment> payments) {
        Set<Long> writtenOff = jdbc.sql(
                        "select account_id from ledger_entry where kind = 'write-off' and account_id = any(?)")
                .param(payments.stream().mapToLong(Payment::accountId).toArray())
                .query((row, index) -> row.getLong(1))
                .set();
        for (Payment payment : payments) {
            long accountId = payment.accountId();
            if (writtenOff.contains(accountId) && payment.heldIn() == null) {
                Money amount = payment.amount()
                        .min(badDebts.writtenOff(accountId))
                        .min(balances.of(accountId).negated());
                if (amount.signum() > 0) {
                    ledger.charge(
                            accountId,
                            payment.date(),
                            Kind.RECOVERY,
                            amount,
                            "Recovery of a debt written off",
                            null,
                            key(payment));
                }
            }
        }
    }

    @Override
    public void reversed(Payment payment) {
        ledger.find(key(payment))
                .ifPresent(recovery -> ledger.reverse(
                        recovery.id(),
                        requireNonNull(payment.reversedOn()),
                        "Recovery undone: its payment was reversed"));
    }

    private static String key(Payment payment) {
        return "recovery:" + payment.id();
    }
}
