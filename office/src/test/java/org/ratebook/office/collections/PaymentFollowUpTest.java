package org.ratebook.office.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.office.ledger.AccountChanges;
import org.ratebook.office.ledger.AccountListener;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentListener;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.database.Outages;
import org.ratebook.office.testing.PlantedBeans;
import org.ratebook.office.testing.PlantedFault;
import org.ratebook.office.testing.Reply;
import org.springframework.beans.factory.annotation.Autowired;

/** Each listener here charges a dollar and then, while it is broken, refuses account 1. */
class PaymentFollowUpTest extends CollectionsTest {
    private static final String FILE =
            "id,account,date,amount,method\na,1,2024-02-05,40,check\nb,2,2024-02-05,40,check\n";
    private static final String QUEUED = "Follow up account changes 2024-02-05";

    @RegisterExtension
    final PlantedBeans planted = new PlantedBeans();

    @Autowired
    Ledger ledger;

    private volatile boolean broken = true;

    @BeforeEach
    void billTwoHomes() {
        needlesHome("1");
        needlesHome("2");
        bill("02-01");
        today("2024-02-05");
    }

    @Test
    void aPaymentStandsWhenItsListenerRefusesAndTheListenerIsHeardOnceLater() {
        var calls = new AtomicInteger();
        planted.add(new PaymentListener() {
            @Override
            public void posted(List<Payment> posted) {
                posted.forEach(payment -> work(payment.accountId(), "call " + calls.incrementAndGet()));
            }
        });

        importText("payments", FILE);

        assertStandsAndIsFollowedUp("60.00", "61.00");
        assertThat(balance("2")).isEqualTo("61.00");
    }

    @Test
    void aReversalStandsWhenItsListenerRefuses() {
        long payment = pay("1", "02-05", "40").id();
        planted.add(new PaymentListener() {
            @Override
            public void reversed(Payment reversed) {
                work(reversed.accountId(), "reversed");
            }
        });

        payments.reverse(payment, day("02-05"), ReversalCause.MISTAKE, "Another customer's");

        assertStandsAndIsFollowedUp("100.00", "101.00");
    }

    @Test
    void aPaymentStandsWhenAnAccountListenerRefuses() {
        plantAccountListener();

        Reply reply = as(Role.CASHIER).postJson("/api/v1/payments", """
                {"reference": "a", "account": "1", "date": "2024-02-05", "amount": "40.00", "method": "card"}""", "Idempotency-Key", "k");
        pay("2", "02-05", "40");

        assertThat(reply.status()).isEqualTo(200);
        assertThat(balance("2")).isEqualTo("61.00");
        assertStandsAndIsFollowedUp("60.00", "61.00");
    }

    @Test
    void aChangeThatIsNoPaymentIsStillRefusedWithItsListener() {
        plantAccountListener();

        assertThatThrownBy(() -> ledger.credit(
                        id("1"), day("02-05"), EntryKind.ADJUSTMENT, Money.of("5.00"), "Credit", null, "credit"))
                .hasMessageContaining("It lacks a figure");

        assertThat(balance("1")).isEqualTo("100.00");
        assertThat(PlantedFault.queued()).isEmpty();
    }

    @Test
    void anOutageInAListenerUndoesThePayment() {
        planted.add((AccountListener) changed ->
                jdbc.sql("do $$ begin raise using errcode = '53100'; end $$").update());

        assertThatThrownBy(() -> pay("1", "02-05", "40")).matches(Outages::caused);

        assertThat(balance("1")).isEqualTo("100.00");
        assertThat(PlantedFault.queued()).isEmpty();
    }

    private void plantAccountListener() {
        planted.add((AccountListener)
                changed -> changed.forEach(account -> work(account.accountId(), "changed " + account.accountId())));
    }

    private void work(long accountId, String key) {
        ledger.charge(accountId, day("02-05"), EntryKind.FEE, Money.of("1.00"), "Trial", null, key);
        if (broken && accountId == id("1")) {
            throw new Refusal("It lacks a figure.", "Supply it.");
        }
    }

    private void assertStandsAndIsFollowedUp(String without, String with) {
        assertThat(balance("1")).isEqualTo(without);
        assertThat(PlantedFault.queued()).containsExactly(QUEUED);
        assertAuditClean();

        assertThat(liveThrough("02-06").setAside()).isOne();
        assertThat(balance("1")).isEqualTo(without);
        assertThat(PlantedFault.queued()).containsExactly(QUEUED);

        broken = false;
        assertThat(liveThrough("02-08").done()).containsEntry(AccountChanges.JOB, 1L);
        assertThat(balance("1")).isEqualTo(with);
        assertThat(PlantedFault.queued()).isEmpty();
        assertAuditClean();
    }
}
