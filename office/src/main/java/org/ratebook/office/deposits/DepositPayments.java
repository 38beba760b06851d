package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.Kind;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Follows the payments that bear on deposits: one that comes back, and one that may prove a bill was not late. */
@Component
class DepositPayments implements PaymentListener {
    private final JdbcClient jdbc;
    private final DepositRows rows;
    private final Ledger ledger;

    DepositPayments(JdbcClient jdbc, DepositRows rows, Ledger ledger) {
        this.jdbc = jdbc;
        this.rows = rows;
        this.ledger = ledger;
    }

    @Override
    public void posted(List<Payment> payments) {
        jdbc.sql("""
                        insert into deposit_watch (account_id)
                        select distinct account_id from deposit
                        where account_id = any(?) and demand <> '' and state in ('proposed', 'due', 'billed')
                        order by account_id
                        on conflict (account_id) do update set quiet_since = null, revision = null""")
                .param(payments.stream().mapToLong(Payment::accountId).toArray())
                .update();
    }

    @Override
    public void reversed(Payment payment) {
        jdbc.sql(
                        "insert into deposit_watch (account_id) values (?) on conflict (account_id) do update set quiet_since = null, revision = null")
                .param(payment.accountId())
                .update();
        rows.where("d.id = (select deposit_id from deposit_event where entry_id = ?)", payment.entryId())
                .forEach(deposit -> takeBack(deposit, payment));
    }

    private void takeBack(Deposit deposit, Payment payment) {
        LocalDate day = Objects.requireNonNull(payment.reversedOn());
        Money alreadyCredited = payment.amount().minus(deposit.held());
        if (alreadyCredited.signum() > 0) {
            String what = "Deposit charged back: it was credited, but never paid";
            long entryId = ledger.post(rows.posting(deposit, Kind.DEPOSIT, day, what, deposit.clause())
                    .due(deposit.state() == DepositState.APPLIED ? day : null)
                    .charge(deposit.glAccount(), alreadyCredited)
                    .build());
            rows.record(deposit, day, what, alreadyCredited, entryId);
        }
        Deposit left = rows.record(
                deposit,
                day,
                "Payment " + payment.id() + " reversed",
                payment.amount().negated(),
                ledger.entry(payment.entryId()).reversedBy());
        if (left.state() == DepositState.HELD && left.form() == null) {
            rows.settle(rows.set(left, "secured_on = null"), day);
        }
    }
}
