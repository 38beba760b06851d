package org.ratebook.office.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.collections.sql.AssessedChargeStore;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.PaymentSource;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.database.Paging;

class ChargesAndReturnsTest extends CollectionsTest {

    @Test
    void aWaivedLateChargeIsOnRecordAndNeverComesBack() {
        vernonShop("1");
        bill("02-01");
        liveThrough("02-25");
        String waive = "/accounts/1/collections/charges/" + newestCharge("1") + "/waive";

        assertThat(as(Role.CLERK).post(waive, "reason", "First time").status()).isEqualTo(403);
        assertThat(as(Role.MANAGER).post(waive, "reason", "First time").text()).contains("Waived by", "First time");
        pay("1", "02-10", "10.00");
        liveThrough("03-10");

        assertThat(balance("1")).isEqualTo("90.00");
        assertAuditClean();
    }

    @Test
    void aFeeOfTheTableIsChargedOnceAndOnlyAMayChargeIsWaived() {
        islandHome("1");
        String fee = """
                {"serviceId": %d, "fee": "reconnection", "inputs": {"after-hours": "true"}, "reference": "a"}""".formatted(service("1"));
        as(Role.CLERK).postJson("/api/v1/charges", fee);
        as(Role.CLERK).postJson("/api/v1/charges", fee);

        assertThat(balance("1")).as("15.00, doubled after hours").isEqualTo("30.00");
        assertThat(as(Role.MANAGER)
                        .postJson("/api/v1/charges/" + newestCharge("1") + "/waive", "{\"reason\": \"Asked\"}")
                        .body())
                .contains("does not leave this charge to staff");
    }

    @Test
    void aReturnedCheckBringsItsFeeOnceAndLeavesTheBillLate() {
        vernonShop("1");
        bill("02-01");
        Payment check = pay("1", "02-20", "100.00");
        liveThrough("02-26");
        bounce(check, "02-27");
        bounce(check, "02-27");
        liveThrough("02-27");

        assertThat(balance("1")).as("the bill, 5% of it and 20.00").isEqualTo("125.00");
        assertThat(notices("1")).as("nobody could know before it came back").containsExactly("02-27 shut-off 03-11");
        NewPayment offered = NewPayment.of("again", id("1"), day("02-27"), Money.of("100"), PaymentMethod.CHECK)
                .from(PaymentSource.of(PaymentSource.Source.API, null));
        assertThatThrownBy(() -> payments.take(offered)).hasMessageContaining("made good by cash or money order");
    }

    @Test
    void aSecondReturnInVernonBarsChecksForSixMonths() {
        vernonShop("1");
        bounce(pay("1", "02-05", "10.00"), "02-07");
        bounce(pay("1", "03-05", "10.00"), "03-07");

        assertThatThrownBy(() -> pay("1", "09-06", "10.00")).hasMessageContaining("Rule 9.D");
        pay("1", "09-06", "10.00", PaymentMethod.CASH);
        pay("1", "09-07", "10.00");
        assertThat(balance("1")).as("two fees of 20.00, less 20.00 paid").isEqualTo("20.00");
    }

    @Test
    void needlesChargesMoreForALaterReturnAndNothingForAMistake() {
        needlesHome("1");
        payments.reverse(pay("1", "02-02", "10.00").id(), day("02-03"), ReversalCause.MISTAKE, "Wrong account");
        bounce(pay("1", "02-05", "10.00"), "02-07");
        assertThat(balance("1")).isEqualTo("25.00");
        bounce(pay("1", "03-05", "10.00"), "03-07");
        assertThat(balance("1")).isEqualTo("60.00");
    }

    @Test
    void aReturnWhoseFeeHasNoValueIsRecordedAndChargedOnceItHasOne() {
        victorvilleShop("1");
        bill("02-01");
        bounce(pay("1", "02-05", "63.52"), "02-07");
        liveThrough("02-08");
        assertThat(as(Role.CLERK).get("/close-of-day").text()).contains("returned-check-fee");

        importText("values", "book,name,from,value\nvictorville-electric,returned-check-fee,2024-01-01,25\n");
        liveThrough("02-10");
        assertThat(balance("1")).isEqualTo("88.52");
    }

    @Test
    void restorationAfterASecondCurtailmentViolationCostsFiveHundredDollars() {
        needlesHome("1");
        Violations violations = office().get(Violations.class);
        var violation = new Violations.NewFinding(service("1"), "curtailment", "Did not curtail");
        violations.cure(violations.record(violation, day("02-05")).id(), day("02-05"));
        violations.record(violation, day("02-06"));
        orders.complete(
                shutOffs.order(service("1"), "curtailment", day("02-06"), day("02-06"))
                        .id(),
                CrewReport.on(day("02-06")));

        assertThat(quote(shutOffs.of(id("1")).get(0).id(), "02-07").toPay()).hasToString("500.00");
    }

    private void bounce(Payment payment, String on) {
        payments.reverse(payment.id(), day(on), ReversalCause.RETURNED, "Insufficient funds");
    }

    private long newestCharge(String account) {
        return office().get(AssessedChargeStore.class)
                .of(id(account), Paging.first(1))
                .items()
                .get(0)
                .entryId();
    }
}
