package org.ratebook.office.collections.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Holders;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.MoveOut;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.billing.BillCancellations;
import org.ratebook.office.collections.BadDebts;
import org.ratebook.office.collections.CollectionsTest;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.ReversalCause;
import org.springframework.beans.factory.annotation.Autowired;

/** A final bill of $63.52 has been moved from account 1 to the same customer's account 2. */
class MovedDebtsTest extends CollectionsTest {

    @Autowired
    BadDebts badDebts;

    @Autowired
    BillCancellations cancellations;

    @BeforeEach
    void moveTheFinalBill() {
        town.service("1")
                .name("Pat Doe")
                .accountClass(AccountClass.COMMERCIAL)
                .book("victorville-electric", "smaller")
                .imported();
        town.service("2")
                .accountClass(AccountClass.COMMERCIAL)
                .book("victorville-electric", "smaller")
                .imported();
        office().get(Moves.class)
                .moveOut(
                        service("1"),
                        new MoveOut(day("02-01"), null, List.of(MeterReading.of("M1", BigDecimal.ZERO)), null));
        bill("02-01");
        office().get(Holders.class).add("2", "Pat Doe", "1", day("02-01"));
        badDebts.transfer(id("1"), "2", day("02-05"));
    }

    @AfterEach
    void theAuditIsClean() {
        assertAuditClean();
    }

    @Test
    void aPaymentUnderTheOldNumberFollowsTheMovedDebtAndSoDoesItsReturn() {

        Payment check = pay("1", "02-15", "63.52");
        liveThrough("04-01");

        assertThat(List.of(balance("1"), balance("2"))).containsExactly("0.00", "0.00");
        assertThat(notices("2")).isEmpty();

        payments.reverse(check.id(), day("04-01"), ReversalCause.MISTAKE, "Another customer's");
        assertThat(List.of(balance("1"), balance("2"))).containsExactly("0.00", "63.52");
    }

    @Test
    void cancellingAFinalBillThatWasMovedLeavesNobodyACredit() {
        liveThrough("03-10");
        assertThat(notices("2")).isNotEmpty();

        cancellations.cancel(1, day("03-10"), "Wrong");

        assertThat(List.of(balance("1"), balance("2"))).containsExactly("0.00", "0.00");
        assertThat(notices("2")).isEmpty();

        bill("03-10");
        assertThat(List.of(balance("1"), balance("2"))).as("the rebill follows").containsExactly("0.00", "63.52");
    }

    @Test
    void aPaymentUnderTheOldNumberRecoversADebtThatWasMovedAndThenWrittenOff() {
        office().get(Moves.class)
                .moveOut(
                        service("2"),
                        new MoveOut(day("02-10"), null, List.of(MeterReading.of("M2", BigDecimal.ZERO)), null));
        bill("02-10");
        badDebts.writeOff(id("2"), "Not found", day("04-01"));
        Money lost = badDebts.writtenOff(id("2"));

        pay("1", "04-15", "63.52");

        assertThat(List.of(balance("1"), balance("2"))).containsExactly("0.00", "0.00");
        assertThat(badDebts.writtenOff(id("2"))).isEqualTo(lost.minus(Money.of("63.52")));
    }
}
