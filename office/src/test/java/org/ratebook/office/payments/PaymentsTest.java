package org.ratebook.office.payments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.payments.NewPayment.Purpose;
import org.ratebook.office.payments.files.Receipts;
import org.ratebook.office.testing.MoneyTest;
import org.springframework.beans.factory.annotation.Autowired;

class PaymentsTest extends MoneyTest {
    @Autowired
    Payments payments;

    @Autowired
    Receipts receipts;

    @Test
    void aPartialPaymentPaysTheOldestAndAnOverpaymentLeavesACredit() {
        owe("01-05", "100.00");
        owe("02-05", "80.00");

        payments.take(check("a", "02-10", "120.00"));
        payments.take(check("b", "02-20", "75.00"));

        assertThat(unpaid("02-10")).containsExactly("02-05 60.00");
        assertThat(balance()).isEqualTo("-15.00");
        assertAuditClean();
    }

    @Test
    void onePaymentSentSeveralTimesAtOncePostsOnce() {
        var ids = atOnce(4, () -> payments.take(check("a", "01-10", "50.00")).id());

        assertThat(ids).containsOnly(ids.get(0));
        assertThat(balance()).isEqualTo("-50.00");
        assertAuditClean();
    }

    @Test
    void differentPaymentsAtOnceAllPost() {
        AtomicInteger number = new AtomicInteger();

        atOnce(4, () -> payments.take(check("p" + number.incrementAndGet(), "01-10", "50.00")));

        assertThat(balance()).isEqualTo("-200.00");
        assertAuditClean();
    }

    @Test
    void aReferenceCannotBeUsedForAnotherPayment() {
        payments.take(check("a", "01-10", "50.00"));

        assertThatThrownBy(() -> payments.take(check("a", "01-10", "55.00")))
                .hasMessageContaining("already belongs to a different payment: 50.00");
    }

    @Test
    void aReturnedPaymentReopensItsChargesAndStaysReversedWhenSentAgain() {
        owe("01-05", "100.00");
        long id = payments.take(check("a", "01-10", "100.00")).id();

        atOnce(2, () -> payments.reverse(id, day("01-15"), ReversalCause.RETURNED, "Insufficient funds"));

        assertThat(payments.take(check("a", "01-10", "100.00")).reversedOn()).isEqualTo(day("01-15"));
        assertThat(unpaid("01-15"))
                .as("the charge, and the book's fee once")
                .containsExactly("01-05 100.00", "01-15 25.00");
        assertAuditClean();
    }

    @Test
    void cashCannotBeReturnedByABank() {
        long id = payments.take(NewPayment.of("a", account.id(), day("01-10"), Money.of("5.00"), PaymentMethod.CASH))
                .id();

        assertThatThrownBy(() -> payments.reverse(id, day("01-15"), ReversalCause.RETURNED, "?"))
                .hasMessageContaining("does not return cash");
    }

    @Test
    void moneyHeldInTrustPaysNothing() {
        owe("01-05", "100.00");

        payments.take(check("a", "01-10", "100.00").to(Purpose.holdIn(GlAccount.TRUST)));

        assertThat(balance()).isEqualTo("100.00");
        assertThat(balances.held(account.id(), GlAccount.TRUST, day("01-10"))).isEqualTo(Money.of("100.00"));
        assertAuditClean();
    }

    @Test
    void aReprintedReceiptShowsTheBalancesOfTheDayItWasTaken() {
        owe("02-05", "100.00");
        long id = payments.take(check("a", "02-10", "60.00")).id();

        owe("01-05", "25.00");

        assertThat(receipts.of(id).balanceBefore()).isEqualTo(Money.of("100.00"));
        assertThat(receipts.of(id).balanceAfter()).isEqualTo(Money.of("40.00"));
    }

    private NewPayment check(String reference, String on, String amount) {
        return NewPayment.of(reference, account.id(), day(on), Money.of(amount), PaymentMethod.CHECK);
    }
}
