package org.ratebook.office.collections;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.plans.PlanState;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.collections.sql.ShutOffStore;
import org.ratebook.office.disputes.Disputes;
import org.ratebook.office.disputes.NewDispute;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.plans.NewPlan;
import org.ratebook.office.plans.PaymentPlans;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.tasks.Progress;

/** The utility is held to the sum and the day that it named, and names only what is its own to ask. */
class WhatWeToldThemTest extends CollectionsTest {

    @AfterEach
    void theAuditIsClean() {
        assertAuditClean();
    }

    @Test
    void aMislaidPaymentOfTheNamedSumMakesAShutOffWrongfulThoughALaterBillIsUnpaid() {
        twoUnpaidBills();
        liveThrough("03-25");
        long off = shutOff("1", "03-25");

        Payment mislaid = pay("1", "03-06", "63.52");
        closeOfDay.through(day("03-25"), Progress.NONE);

        assertThat(office().get(ShutOffStore.class).get(off).wrongfulFor()).isNotNull();
        assertThat(restorations.ordered(office().get(ShutOffStore.class).get(off)))
                .isPresent();
        assertThat(notices("1")).as("none goes to a service that is off").hasSize(2);

        payments.reverse(mislaid.id(), day("03-26"), ReversalCause.MISTAKE, "Another customer's");
        assertThat(quote(off, "03-26").wrongful()).isNull();
    }

    @Test
    void theDayThatANoticeGaveHoldsThoughAPlanIsBrokenBeforeIt() {
        victorvilleShop("1");
        bill("02-01");
        liveThrough("02-21");
        office().get(PaymentPlans.class).sign(id("1"), new NewPlan("a", 1, day("02-22"), true, "Pat"), day("02-22"));
        payments.reverse(pay("1", "02-22", "64.03").id(), day("02-23"), ReversalCause.MISTAKE, "Keyed twice");

        liveThrough("02-24");

        assertThat(notices("1")).as("not March 3, seven days on").endsWith("02-24 broken-plan 03-08");
    }

    @Test
    void theLateChargeOnADisputedBillIsWithheldWithIt() {
        victorvilleShop("1");
        bill("02-01");
        office().get(Disputes.class).raise(id("1"), NewDispute.ofBill(1, day("02-05"), "Too high", true), day("02-05"));
        liveThrough("02-29");
        read("1", "03-01", 0);
        bill("03-01");
        pay("1", "03-15", "63.52");

        liveThrough("03-31");

        assertThat(lateCharges("1")).containsExactly("02-21 0.51");
        assertThat(notices("1")).isEmpty();
    }

    @Test
    void eachUtilityNamesItsOwnArrearsAndThatSumPaysThem() {
        vernonShop("1");
        town.service("1")
                .meter("E1")
                .accountClass(AccountClass.COMMERCIAL)
                .book("victorville-electric", "smaller")
                .imported();
        town.read("E1", "2024-02-01", 0);
        bill("02-01");
        liveThrough("02-25");
        assertThat(exportText("cutoffs")).contains(",100.00,100.00,", ",63.52,63.52,");

        pay("1", "02-25", "100.00");

        assertThat(exportText("cutoffs")).contains(",63.52,63.52,").doesNotContain("100.00");
    }

    @Test
    void oneUtilitysElectricAndGasGoInOneLetterForOneSum() {
        victorvilleShop("1");
        town.service("1")
                .meter("G1")
                .accountClass(AccountClass.COMMERCIAL)
                .book("victorville-gas", "commercial")
                .input("meter-factor", "100")
                .imported();
        town.read("G1", "2024-02-01", 0);
        bill("02-01");

        liveThrough("02-21");

        assertThat(exportText("cutoffs")).contains(",63.52,74.52,", ",11.00,74.52,");
        assertThat(as(Role.CLERK).get("/notices/mail?day=2024-02-21").text())
                .containsOnlyOnce("Service may be shut off from")
                .contains("$74.52");
    }

    @Test
    void aNoticeThatALateCloseDrewUpAgainIsMailedOnce() {
        twoUnpaidBills();
        closeOfDay.through(today("2024-03-25"), Progress.NONE);
        pay("1", "03-10", "70.00");
        closeOfDay.through(day("03-25"), Progress.NONE);

        assertThat(as(Role.CLERK).get("/notices/mail?day=2024-03-25").text())
                .containsOnlyOnce("Service may be shut off from")
                .doesNotContain("$63.52");
    }

    @Test
    void interestThatNoBillShowedDoesNotBreakAPlan() {
        needlesHome("1");
        bill("02-01");
        long plan = office().get(PaymentPlans.class)
                .sign(id("1"), new NewPlan("a", 10, day("04-20"), true, "Pat"), day("02-15"))
                .id();
        read("1", "03-01", 1800);
        bill("03-01");
        Payment check = pay("1", "03-20", "100.00");
        read("1", "04-01", 2700);
        bill("04-01");
        pay("1", "04-05", "110.00");
        liveThrough("04-10");

        payments.reverse(check.id(), day("04-10"), ReversalCause.RETURNED, "No funds");
        pay("1", "04-10", "100.00", PaymentMethod.MONEY_ORDER);
        liveThrough("04-25");

        assertThat(lateCharges("1")).as("100.00 for 12 days at 18% a year").containsExactly("04-01 0.59");
        assertThat(office().get(PaymentPlans.class).get(plan, day("04-25")).state())
                .isEqualTo(PlanState.KEPT);
    }

    private void twoUnpaidBills() {
        victorvilleShop("1");
        bill("02-01");
        read("1", "03-01", 0);
        bill("03-01");
    }
}
