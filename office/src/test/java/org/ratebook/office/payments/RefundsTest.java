package org.ratebook.office.payments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.testing.MoneyTest;
import org.springframework.beans.factory.annotation.Autowired;

class RefundsTest extends MoneyTest {
    @Autowired
    Refunds refunds;

    @Autowired
    Drawers drawers;

    @Test
    void aCreditIsRefundedOnceAndBecomesPayable() {
        credit("01-10", "40.00");

        assertThat(refund("a", "40.00", PaymentMethod.CHECK)).isEqualTo(refund("a", "40.00", PaymentMethod.CHECK));

        assertThat(balance()).isEqualTo("0.00");
        assertThat(balances.held(GlAccount.REFUNDS_PAYABLE, day("02-01"))).isEqualTo(Money.of("40.00"));
        assertAuditClean();
    }

    @Test
    void aCreditThatALaterChargeUsedUpIsNotRefunded() {
        credit("01-10", "40.00");
        owe("03-05", "30.00");

        assertThatThrownBy(() -> refund("a", "10.01", PaymentMethod.CHECK)).hasMessageContaining("credit is 10.00");
    }

    @Test
    void twoRefundsAtOnceCannotBothTakeOneCredit() {
        credit("01-10", "40.00");
        AtomicInteger number = new AtomicInteger();

        var made = atOnce(2, () -> {
            try {
                return refund("r" + number.incrementAndGet(), "40.00", PaymentMethod.CHECK) > 0;
            } catch (Refusal refused) {
                return false;
            }
        });

        assertThat(made).containsExactlyInAnyOrder(true, false);
    }

    @Test
    void cashComesOutOfADrawerThatHoldsEnough() {
        credit("01-10", "40.00");
        assertThatThrownBy(() -> refund("a", "5.00", PaymentMethod.CASH)).hasMessageContaining("open drawer");
        long drawer = drawers.open(Money.of("30.00"), day("02-01")).id();
        assertThatThrownBy(() -> refund("a", "30.01", PaymentMethod.CASH)).hasMessageContaining("open drawer");

        refund("a", "25.00", PaymentMethod.CASH);

        assertThat(drawers.expected(drawer).cash()).isEqualTo(Money.of("5.00"));
    }

    private long refund(String reference, String amount, PaymentMethod method) {
        NewRefund refund = new NewRefund(reference, Money.of(amount), method, day("02-01"), "Overpaid");
        return refunds.make(account, refund, day("02-01")).id();
    }
}
