package org.ratebook.office.deposits.rules;

import java.time.LocalDate;
import java.util.Objects;
import org.ratebook.engine.Money;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.DepositState;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Takes back a deposit whose payment is reversed. */
@Component
@Order(10) // Before a restoration that the deposit allowed is looked at again.
record ReversedDepositPayments(DepositStore store, Ledger ledger) implements PaymentListener {

    @Override
    public void reversed(Payment payment) {

        store.paidBy(payment.entryId()).forEach(deposit -> takeBack(deposit, payment));
    }

    private void takeBack(Deposit deposit, Payment payment) {
        LocalDate day = Objects.requireNonNull(payment.reversedOn());
        Money alreadyCredited = payment.amount().minus(deposit.held());
        if (alreadyCredited.signum() > 0) {
            String what = "Deposit charged back: it was credited, but never paid";
            long entryId = ledger.post(store.posting(deposit, EntryKind.DEPOSIT, day, what, deposit.clause())
                    .due(deposit.state() == DepositState.APPLIED ? day : null)
                    .charge(deposit.glAccount(), alreadyCredited)
                    .build());
            store.record(deposit, day, what, alreadyCredited, entryId);
        }
        Deposit left = store.record(
                deposit,
                day,
                "Payment " + payment.id() + " reversed",
                payment.amount().negated(),
                ledger.entry(payment.entryId()).reversedBy());
        if (left.state() == DepositState.HELD && left.form() == null) {
            store.settle(store.clearSecuredOn(left), day);
        }
    }
}
