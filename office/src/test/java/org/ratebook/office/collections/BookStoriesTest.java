package org.ratebook.office.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.deposits.SecurityDeposits;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.platform.Role;

/** For each book, one account goes from an unpaid bill to a shut-off and back. */
class BookStoriesTest extends CollectionsTest {

    @Test
    void aVictorvilleShopHasFifteenDaysAndAFinalNoticeThenPaysItsArrearsAndTwentyDollars() {
        victorvilleShop("1");
        bill("02-01");

        liveThrough("02-20");
        assertThat(balance("1")).isEqualTo("63.52");
        assertThat(notices("1")).isEmpty();
        liveThrough("02-21");
        assertThat(lateCharges("1")).as("0.8% of 63.52").containsExactly("02-21 0.51");
        liveThrough("03-04");
        assertThat(notices("1")).containsExactly("02-21 shut-off 03-08");
        liveThrough("03-07");
        assertThat(notices("1")).containsExactly("02-21 shut-off 03-08", "03-05 final 03-08");

        assertThat(ask("1", "03-07").allowed()).isFalse();
        assertThat(ask("1", "03-07").firstLawfulDay()).isEqualTo(day("03-08"));
        long off = shutOff("1", "03-08");

        assertThat(restorations
                        .quote(off, Map.of("after-hours", "true"), day("03-08"))
                        .toPay())
                .hasToString("103.52");
        pay("1", "03-11", "83.51");
        assertThatThrownBy(() -> restore(off, "03-11")).hasMessageContaining("$0.01 is still to be paid");
        pay("1", "03-11", "0.01");
        restore(off, "03-11");
        assertThat(balance("1"))
                .as("the late charge, which waits for the next bill")
                .isEqualTo("0.51");
    }

    @Test
    void aVictorvilleGasCustomerIsSafeOverTheWeekendThenPaysItsArrearsAndTwentyDollars() {
        town.service("1")
                .accountClass(AccountClass.COMMERCIAL)
                .book("victorville-gas", "commercial")
                .input("meter-factor", "100")
                .imported();
        read("1", "02-01", 0);
        bill("02-02");

        liveThrough("02-21");
        assertThat(balance("1")).as("the monthly charge").isEqualTo("11.00");
        liveThrough("03-11");
        assertThat(lateCharges("1")).as("0.8% of 11.00").containsExactly("02-22 0.09");
        assertThat(notices("1")).containsExactly("02-22 shut-off 03-11", "03-08 final 03-11");

        assertThat(ask("1", "03-09").objections())
                .anyMatch(objection -> objection.says().contains("Saturday"));
        assertThat(ask("1", "03-10").allowed()).isFalse();
        long off = shutOff("1", "03-11");

        assertThat(quote(off, "03-12").toPay()).hasToString("31.00");
        pay("1", "03-12", "31.00");
        restore(off, "03-12");
    }

    @Test
    void aVernonShopHasTenDaysAndANoticeOfCallThatACrewDelivers() {
        vernonShop("1");
        bill("02-01");
        pay("1", "02-21", "40.00");

        liveThrough("02-28");
        assertThat(lateCharges("1")).as("5% of the 60.00 unpaid").containsExactly("02-22 3.00");
        assertThat(notices("1")).containsExactly("02-22 shut-off 03-04");
        assertThat(as(Role.CLERK).get("/collections").text()).doesNotContain("Notice of Call");
        liveThrough("02-29");
        assertThat(as(Role.CLERK).get("/collections").text()).contains("Notice of Call");
        assertThat(ask("1", "03-04").objections())
                .singleElement()
                .hasToString("Notice of Call for the bill of 2024-02-01 has not been given by delivery (Rule 8.A.2)");

        String order = as(Role.CLERK)
                .post("/accounts/1/collections/postings", "kind", "final", "by", "delivery")
                .path();
        assertThat(as(Role.CLERK).get(order + "/pdf").text()).contains("Unless we receive $60.00");
        as(Role.CLERK).post(order + "/complete", "date", "2024-02-29");
        assertThat(as(Role.CLERK).get("/collections").text()).doesNotContain("Notice of Call");

        assertThat(ask("1", "03-03").allowed()).isFalse();
        assertThat(ask("1", "03-08").allowed())
                .as("the office is closed on Fridays")
                .isFalse();
        long off = shutOff("1", "03-04");

        assertThat(quote(off, "03-05").toPay()).hasToString("100.00");
        pay("1", "03-05", "100.00");
        assertThatThrownBy(() -> restore(off, "03-05"))
                .as("twice the average bill")
                .hasMessageContaining("$200.00");
        SecurityDeposits deposits = office().get(SecurityDeposits.class);
        deposits.receive(
                deposits.of(id("1")).get(0).id(),
                NewPayment.of("prepayment", id("1"), day("03-05"), Money.of("200.00"), PaymentMethod.CASH));
        restore(off, "03-05");
    }

    @Test
    void aNeedlesHomeBearsInterestWithEachBillAndComesBackOnHalfItsArrearsOnlyWithAPlan() {
        needlesHome("1");
        bill("02-01");
        liveThrough("02-29");
        assertThat(lateCharges("1")).isEmpty();
        read("1", "03-01", 1800);
        bill("03-01");
        assertThat(lateCharges("1")).as("100.00 for 10 days at 18% a year").containsExactly("03-01 0.49");

        liveThrough("03-06");
        assertThat(notices("1")).containsExactly("02-21 late", "02-21 stop-loss");
        liveThrough("03-22");
        assertThat(notices("1")).contains("03-07 shut-off 03-25", "03-21 late");
        assertThat(ask("1", "03-25").allowed())
                .as("nobody has tried to reach the household")
                .isFalse();
        give("1", "03-22", "final", Delivery.FAILED_CONTACT);
        liveThrough("03-22");
        assertThat(notices("1")).endsWith("03-22 final 03-25", "03-22 final 03-25");

        assertThat(ask("1", "03-22").allowed()).isFalse();
        long off = shutOff("1", "03-25");

        assertThat(quote(off, "03-26").toPay()).as("half of 200.49").hasToString("100.25");
        pay("1", "03-26", "100.25");
        assertThat(quote(off, "03-26").toPay()).hasToString("0.00");
        assertThatThrownBy(() -> restore(off, "03-26")).hasMessageContaining("payment plan");
        pay("1", "03-26", "100.24");
        restore(off, "03-26");
        assertThat(balance("1")).as("the establishment fee, for the next bill").isEqualTo("30.00");
    }

    @Test
    void anIslandHomePaysTenPercentThenMonthlyInterestAndIsCalledADayAhead() {
        islandHome("1");
        bill("02-01");

        liveThrough("02-21");
        assertThat(balance("1")).isEqualTo("177.23");
        liveThrough("03-21");
        assertThat(lateCharges("1")).containsExactly("02-22 17.72");
        assertThat(notices("1")).containsExactly("02-22 shut-off 03-11");
        give("1", "03-21", "final", Delivery.CALL);
        liveThrough("03-22");
        assertThat(lateCharges("1")).as("a twelfth of 10% of 177.23").endsWith("03-22 1.48");

        assertThat(ask("1", "03-22").allowed()).isFalse();
        long off = shutOff("1", "03-25");

        assertThat(restorations
                        .quote(off, Map.of("away-from-meter", "true", "after-hours", "true"), day("03-25"))
                        .toPay())
                .hasToString("696.43");
        assertThat(quote(off, "03-25").toPay()).as("with both late fees").hasToString("211.43");
        pay("1", "03-25", "211.43");
        assertThat(quote(off, "03-25").wrongful())
                .as("paying that afternoon does not make it wrongful")
                .isNull();
        restore(off, "03-25");
    }
}
