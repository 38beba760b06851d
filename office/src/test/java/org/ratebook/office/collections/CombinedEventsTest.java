package org.ratebook.office.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.engine.plans.PlanState;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.formats.book.Shelf;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.billing.BillCancellations;
import org.ratebook.office.collections.sql.ShutOffStore;
import org.ratebook.office.deposits.CreditRecords;
import org.ratebook.office.deposits.DepositState;
import org.ratebook.office.deposits.SecurityDeposits;
import org.ratebook.office.disputes.Disputes;
import org.ratebook.office.disputes.NewDispute;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.plans.NewPlan;
import org.ratebook.office.plans.PaymentPlans;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.beans.factory.annotation.Autowired;

/** What happens where features meet: a plan, a returned check, a rebill, a move, a second service. */
class CombinedEventsTest extends CollectionsTest {

    @Autowired
    PaymentPlans plans;

    @Autowired
    CreditRecords records;

    @AfterEach
    void theAuditIsClean() {
        assertAuditClean();
    }

    @Test
    void aServicesInputReachesItsDueDateItsPenaltyAndItsProtection() {
        Map<String, String> files =
                new HashMap<>(Shelf.standard().files("vernon-gas").files());
        files.compute(
                "billing.yaml",
                (name, text) -> text.replace(
                                "      - {after: 20 days",
                                "      - {when: senior, after: 30 days, clause: S.1}\n      - {after: 20 days")
                        .replace("  late-payment:\n", "  late-payment:\n    - when: senior\n"));
        files.compute(
                "collections.yaml",
                (name, text) -> "inputs:\n  senior: {label: Senior, type: boolean, default: false}\n"
                        + text.replace(
                                "    protections:\n",
                                "    protections:\n      - {when: senior, says: A senior stays on, clause: S.2}\n"));
        office().get(TariffLibrary.class).adopt(BookFiles.of(files), "With a rule for seniors");
        town.service("1")
                .accountClass(AccountClass.COMMERCIAL)
                .book("vernon-gas", "g-2")
                .input("senior", "yes")
                .imported();
        read("1", "02-01", 100);
        vernonShop("2");
        bill("02-01");

        liveThrough("04-01");

        assertThat(exportText("open-items"))
                .contains("1,1,vernon-gas,2024-03-02,100.00", "2,2,vernon-gas,2024-02-21,100.00");
        assertThat(lateCharges("1")).isEmpty();
        assertThat(lateCharges("2")).containsExactly("02-22 5.00");
        assertThat(notices("1")).isEmpty();
        assertThat(ask("1", "04-01").objections().get(0)).hasToString("A senior stays on (S.2)");
    }

    @Test
    void aHomeInArrearsHasOneShutOffNoticeWhoseAmountAndDateEveryPageRepeats() {
        needlesHome("1");
        bill("02-01");
        liveThrough("02-29");
        read("1", "03-01", 1800);
        bill("03-01");
        liveThrough("03-22");

        assertThat(notices("1")).containsExactly("02-21 late", "02-21 stop-loss", "03-07 shut-off 03-25", "03-21 late");
        IssuedNotice newest = notices.of(id("1"), Paging.first(1)).items().get(0);
        assertThat(newest.arrears()).hasToString("100.00");
        assertThat(newest.payBy()).isEqualTo(day("03-24"));
        assertThat(as(Role.CLERK).get("/accounts/1").text()).contains("$100.00 By Mar 24, 2024, to prevent shut-off");
        assertThat(exportText("cutoffs")).contains("1," + service("1") + ",1 Sample Street,200.49,100.00,");

        give("1", "03-22", "final", Delivery.CALL);
        liveThrough("03-31");
        read("1", "04-01", 2700);
        bill("04-01");
        assertThat(as(Role.CLERK).get("/bills/3").text()).contains("To prevent a shut-off, pay $100.00 now");
        liveThrough("04-10");
        assertThat(notices("1"))
                .filteredOn(notice -> notice.contains("shut-off"))
                .hasSize(1);
        assertThat(ask("1", "04-10").allowed()).isTrue();

        pay("1", "04-10", "100.00");
        assertThat(ask("1", "04-10").allowed()).isFalse();
        liveThrough("04-10");
        assertThat(notices("1")).as("March's turn").endsWith("04-10 shut-off 04-26");
    }

    @Test
    void aPlanPaidOffByACheckThatComesBackIsBrokenAndNeedsNewNotices() {
        noticedVernonShop();
        long plan = plans.sign(id("1"), new NewPlan("a", 1, day("03-20"), true, "Pat"), day("03-05"))
                .id();
        Payment check = pay("1", "03-20", "105.00");
        liveThrough("03-25");
        assertThat(plans.get(plan, day("03-25")).state()).isEqualTo(PlanState.PAID_OFF);

        bounce(check, "03-26");
        liveThrough("03-27");

        assertThat(plans.get(plan, day("03-27")).state()).isEqualTo(PlanState.BROKEN);
        assertThat(as(Role.CLERK).get("/plans?state=broken").text()).contains("Payment plan " + plan);
        assertThat(ask("1", "03-27").allowed()).isFalse();
        assertThat(notices("1")).as("ten days from the break").endsWith("03-27 shut-off 04-08");
    }

    @Test
    void aCheckThatStoppedAShutOffAndComesBackCallsForNewNotices() {
        noticedVernonShop();
        Payment check = pay("1", "03-04", "100.00");
        liveThrough("03-10");

        bounce(check, "03-11");

        assertThat(ask("1", "03-11").allowed()).isFalse();
        liveThrough("03-11");
        assertThat(notices("1")).endsWith("03-11 shut-off 03-25");
    }

    @Test
    void aReconnectOrderBoughtWithACheckThatComesBackIsCancelledWithItsFee() {
        victorvilleShop("1");
        bill("02-01");
        liveThrough("03-08");
        long off = shutOff("1", "03-08");
        Payment check = pay("1", "03-08", "83.52");
        long order = restorations.order(off, Map.of(), day("03-08")).id();

        bounce(check, "03-11");

        assertThat(orders.get(order).status()).isEqualTo(FieldOrder.Status.CANCELLED);
        assertThat(balance("1")).as("the bill and its late charge").isEqualTo("64.03");
    }

    @Test
    void aShutOffIsWrongfulForAsLongAsThePaymentThatShowsItSoStands() {
        noticedVernonShop();
        long off = shutOff("1", "03-04");

        Payment mislaid = pay("1", "02-20", "100.00");
        assertThat(office().get(ShutOffStore.class).get(off).wrongfulFor()).isNotNull();
        assertThat(restorations.ordered(office().get(ShutOffStore.class).get(off)))
                .isPresent();
        assertThat(records.of(id("1"), day("03-04")).entries()).isEmpty();

        payments.reverse(mislaid.id(), day("03-04"), ReversalCause.MISTAKE, "Another customer's");
        assertThat(office().get(ShutOffStore.class).get(off).wrongfulFor()).isNull();
        assertThat(restorations.ordered(office().get(ShutOffStore.class).get(off)))
                .isEmpty();
    }

    @Test
    void aShutOffWithNoNoticeLeftStaysWrongfulWhenSomeOtherPaymentIsReversed() {
        noticedVernonShop();
        read("1", "03-01", 200);
        bill("03-04");
        liveThrough("03-27");
        long off = shutOff("1", "03-27");

        // March's bill is past due, but only February's had a final notice.
        pay("1", "02-20", "100.00");
        Payment stray = pay("1", "03-27", "5.00");
        payments.reverse(stray.id(), day("03-27"), ReversalCause.MISTAKE, "Another customer's");

        assertThat(office().get(ShutOffStore.class).get(off).wrongfulFor()).isNotNull();
    }

    @Test
    void aBudgetCustomerWhoPaysWhatEachBillAsksHasACleanRecord() {
        needlesHome("1");
        importText("budgets", "account,monthly,since\n1,60,2024-01-15\n");
        for (int month = 2; month <= 6; month++) {
            if (month > 2) {
                read("1", "0" + month + "-01", 900L * (month - 1));
            }
            bill("0" + month + "-01");
            pay("1", "0" + month + "-20", "60.00");
            liveThrough("0" + month + "-28");
        }

        assertThat(balance("1")).as("five times 100.00 less 60.00").isEqualTo("200.00");
        assertThat(records.of(id("1"), day("06-28")).entries()).isEmpty();
        assertThat(office().get(SecurityDeposits.class).of(id("1"))).isEmpty();
        assertThat(as(Role.AUDITOR).get("/reports/aging/csv?to=2024-06-28").body())
                .contains("200.00,0.00,0.00,0.00,0.00,0.00,200.00");
    }

    @Test
    void eachServiceIsChargedNoticedAndShutOffUnderItsOwnBookForItsOwnArrears() {
        vernonShop("1");
        long electric = town.service("1")
                .meter("E1")
                .address("9 Other Street")
                .accountClass(AccountClass.COMMERCIAL)
                .book("victorville-electric", "smaller")
                .imported()
                .id();
        town.read("E1", "2024-02-01", 0);
        bill("02-01");
        liveThrough("03-08");

        assertThat(lateCharges("1")).as("0.8% of 63.52, and 5% of 100.00").containsExactly("02-21 0.51", "02-22 5.00");
        assertThat(shutOffs.check(electric, "non-payment", day("03-08")).allowed())
                .isTrue();

        pay("1", "03-08", "63.52");
        assertThat(shutOffs.check(electric, "non-payment", day("03-08"))
                        .objections()
                        .toString())
                .contains("Nothing is owed");
        assertThat(exportText("open-items"))
                .contains("vernon-gas,2024-02-21,100.00")
                .doesNotContain("2024-02-20");
    }

    @Test
    void cancellingABillTakesBackItsChargeItsNoticesItsMarksItsDepositAndItsOrder() {
        islandHome("1");
        bill("02-01");
        liveThrough("03-08");
        give("1", "03-08", "final", Delivery.CALL);
        long order = shutOffs.order(service("1"), "non-payment", day("03-11"), day("03-08"))
                .id();
        assertThat(office().get(SecurityDeposits.class).of(id("1"))).hasSize(1);

        cancel(1, "03-08");

        assertThat(balance("1")).isEqualTo("0.00");
        assertThat(notices("1")).isEmpty();
        assertThat(records.of(id("1"), day("03-08")).entries()).isEmpty();
        assertThat(office().get(SecurityDeposits.class).of(id("1")).get(0).state())
                .isEqualTo(DepositState.WITHDRAWN);
        assertThat(orders.get(order).status()).isEqualTo(FieldOrder.Status.CANCELLED);
    }

    @Test
    void loweringADisputedBillLowersItsLateCharge() {
        islandHome("1");
        bill("02-01");
        liveThrough("02-26");
        long dispute = office().get(Disputes.class)
                .raise(id("1"), NewDispute.ofBill(1, day("02-26"), "Too high", true), day("02-26"))
                .id();

        as(Role.MANAGER).postJson("/api/v1/disputes/" + dispute + "/answer", """
                {"date": "2024-02-26", "correct": "77.23", "explanation": "Misread"}""");

        assertThat(lateCharges("1")).as("10% of 77.23").containsExactly("02-22 7.72");
    }

    @Test
    void oneFeeDoesNotPayForTheRestorationOfTwoServices() {
        victorvilleShop("1");
        long second = town.service("1")
                .meter("E2")
                .address("9 Other Street")
                .accountClass(AccountClass.COMMERCIAL)
                .book("victorville-electric", "smaller")
                .imported()
                .id();
        town.read("E2", "2024-02-01", 0);
        bill("02-01");
        liveThrough("03-08");
        assertThat(notices("1")).as("one for both").containsExactly("02-21 shut-off 03-08", "03-05 final 03-08");
        long first = shutOff("1", "03-08");
        orders.complete(
                shutOffs.order(second, "non-payment", day("03-08"), day("03-08"))
                        .id(),
                CrewReport.on(day("03-08")));

        pay("1", "03-11", "147.04");
        restore(first, "03-11");

        assertThat(quote(shutOffs.current(second).orElseThrow().id(), "03-11").toPay())
                .hasToString("20.00");
    }

    @Test
    void aRebillTakesTheCancelledBillsPlaceInAPlan() {
        vernonShop("1");
        bill("02-01");
        long plan = plans.sign(id("1"), new NewPlan("a", 4, day("03-01"), true, "Pat"), day("02-15"))
                .id();
        pay("1", "03-01", "25.00");

        cancel(1, "03-05");
        bill("03-05");
        pay("1", "04-01", "25.00");
        liveThrough("04-10");

        assertThat(plans.get(plan, day("04-10")).state()).isEqualTo(PlanState.KEPT);
        assertThat(plans.get(plan, day("04-10")).remaining()).hasToString("50.00");
        assertThat(lateCharges("1")).isEmpty();
        assertThat(as(Role.CLERK).get("/bills/2").text()).contains("$25.00 due April 1, 2024");
    }

    @Test
    void aPaymentsApplicationIsRecordedAndTakenOffAgainWithoutErasingIt() {
        vernonShop("1");
        bill("02-01");
        Payment check = pay("1", "02-10", "40.00");
        assertThat(as(Role.CLERK).get("/ledger/entries/" + check.entryId()).text())
                .contains("Applied to", "Bill 1 $40.00");

        bounce(check, "02-12");

        assertThat(jdbc.sql("select amount::text from payment_application order by recorded_at")
                        .query(String.class)
                        .list())
                .containsExactly("40.00", "-40.00");
        assertThatThrownBy(() -> jdbc.sql("delete from payment_application").update())
                .hasMessageContaining("never");
    }

    @Test
    void aMoveOutDoesNotCutOffLifeSupportOnAClerksWord() {
        needlesHome("1");
        bill("02-01");
        liveThrough("03-01");
        protections.add(id("1"), Protections.NewProtection.of(Circumstance.LIFE_SUPPORT), day("03-01"));

        assertThat(as(Role.CLERK)
                        .post("/services/" + service("1") + "/move-out", "date", "2024-03-20", "noticeOn", "2024-03-01")
                        .text())
                .contains("others depend on it: Life support");
    }

    private void noticedVernonShop() {
        vernonShop("1");
        bill("02-01");
        liveThrough("02-29");
        give("1", "02-29", "final", Delivery.DELIVERY);
        liveThrough("03-04");
        assertThat(ask("1", "03-04").allowed()).isTrue();
    }

    private void bounce(Payment payment, String on) {
        clock.set(day(on));
        payments.reverse(payment.id(), day(on), ReversalCause.RETURNED, "Insufficient funds");
    }

    private void cancel(long bill, String on) {
        office().get(BillCancellations.class).cancel(bill, day(on), "Wrong");
    }
}
