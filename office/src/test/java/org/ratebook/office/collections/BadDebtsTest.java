package org.ratebook.office.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Holders;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.MoveOut;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.billing.BillCancellations;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.Role;
import org.springframework.beans.factory.annotation.Autowired;

class BadDebtsTest extends CollectionsTest {

    @Autowired
    BadDebts badDebts;

    @Autowired
    Moves moves;

    @Autowired
    Holders holders;

    @BeforeEach
    void leaveAFinalBillUnpaid() {
        town.service("1")
                .name("Pat Doe")
                .accountClass(AccountClass.COMMERCIAL)
                .book("victorville-electric", "smaller")
                .imported();
        moves.moveOut(
                service("1"), new MoveOut(day("02-01"), null, List.of(MeterReading.of("M1", BigDecimal.ZERO)), null));
        bill("02-01");
    }

    @Test
    void aFinalBillGoesToAnAgencyIsWrittenOffAndIsPartlyRecovered() {
        assertThatThrownBy(() -> badDebts.refer(id("1"), "Acme", day("02-20"))).hasMessageContaining("not past due");
        liveThrough("03-01");
        assertThat(notices("1")).as("there is no service to shut off").isEmpty();
        assertThat(as(Role.CLERK).get("/collections/closed").text()).contains("Pat Doe", "$64.03");

        as(Role.MANAGER).post("/accounts/1/collections/referral", "agency", "Acme");
        as(Role.MANAGER).post("/accounts/1/collections/write-off", "reason", "Not found");
        assertThat(balance("1")).isEqualTo("0.00");
        Payment check = pay("1", "04-01", "40.00");
        assertThat(balance("1")).isEqualTo("0.00");
        assertThat(exportText("referrals")).contains("Acme,1,Pat Doe", "64.03,24.03");

        payments.reverse(check.id(), day("04-03"), ReversalCause.MISTAKE, "Wrong account");
        assertThat(badDebts.writtenOff(id("1"))).hasToString("64.03");
        assertThat(balance("1")).isEqualTo("0.00");
        assertAuditClean();
    }

    @Test
    void aDebtMovesOnlyToTheSameCustomerAndEarnsItsOwnNoticeThere() {
        town.service("2")
                .accountClass(AccountClass.COMMERCIAL)
                .book("victorville-electric", "smaller")
                .imported();
        liveThrough("03-01");
        assertThatThrownBy(() -> badDebts.transfer(id("1"), "2", day("03-01"))).hasMessageContaining("same customer");

        holders.add("2", "Pat Doe", "1", day("03-01"));
        as(Role.MANAGER).post("/accounts/1/collections/transfer", "to", "2");
        liveThrough("03-21");

        assertThat(balance("1")).isEqualTo("0.00");
        assertThat(balance("2")).isEqualTo("64.03");
        assertThat(notices("2")).containsExactly("03-21 shut-off 04-08");
        assertThatThrownBy(() -> badDebts.writeOff(id("2"), "Tired", day("03-21")))
                .hasMessageContaining("still has service");
        assertAuditClean();
    }

    @Test
    void cancellingAFinalBillThatWasWrittenOffLeavesNoCredit() {
        badDebts.writeOff(id("1"), "Not found", day("03-11"));

        office().get(BillCancellations.class).cancel(1, day("03-12"), "Wrong");

        assertThat(balance("1")).isEqualTo("0.00");
        assertThat(badDebts.writtenOff(id("1"))).hasToString("0.00");
        assertAuditClean();
    }
}
