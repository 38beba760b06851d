package org.ratebook.office.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.office.collections.ClausesTest.Tariff.ELECTRIC;
import static org.ratebook.office.collections.ClausesTest.Tariff.GAS;
import static org.ratebook.office.collections.ClausesTest.Tariff.ISLAND;
import static org.ratebook.office.collections.ClausesTest.Tariff.NEEDLES;
import static org.ratebook.office.collections.ClausesTest.Tariff.VERNON;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.engine.terms.Provision;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.disputes.Disputes;
import org.ratebook.office.disputes.NewDispute;
import org.ratebook.office.platform.database.Paging;

/** Who keeps service though a bill is unpaid: the ill, the old, and those who dispute it. */
class ProtectionClausesTest extends ClausesTest {

    @Test
    void needlesGivesLifeSupportOrACertificateWithNoMeansTenDaysToSignAndThenTwoDaysNotice() {
        String lifeSupport = home(Circumstance.LIFE_SUPPORT);
        String signs = home(Circumstance.LIFE_SUPPORT);
        String cannotPay = home(Circumstance.MEDICAL_CERTIFICATE, Circumstance.UNABLE_TO_PAY);
        String canPay = home(Circumstance.MEDICAL_CERTIFICATE);
        bill("02-01");
        liveThrough("03-22");
        List.of(lifeSupport, signs, cannotPay, canPay).forEach(home -> give(home, "03-22", "final", Delivery.CALL));

        assertThat(lawfulFrom(canPay, "03-25")).isEqualTo("03-25");
        liveThrough("04-04");
        for (String home : List.of(lifeSupport, cannotPay)) {
            assertThat(notice(home, "shut-off").notBefore()).isEqualTo(day("03-25"));
            assertThat(lawfulFrom(home, "04-04")).contains("Sections 7.2.2 and 7.2.3");
        }
        signPlan(signs, "04-04", "05-01");
        liveThrough("04-05");
        for (String home : List.of(lifeSupport, cannotPay)) {
            assertThat(notice(home, "medical").day()).isEqualTo(day("04-05"));
            assertThat(lawfulFrom(home, "04-05")).isEqualTo("04-08");
            assertThat(ask(home, "04-08").duties())
                    .extracting(Provision::clause)
                    .contains("Section 7.2.3");
        }
        assertThat(ask(signs, "04-08").allowed()).isFalse();
    }

    @Test
    void lifeSupportInNeedlesBarsEveryGroundButDanger() {
        String home = home(Circumstance.LIFE_SUPPORT);
        bill("02-01");
        pay(home, "02-01", "100.00");
        List<String> barred = List.of(
                "credit",
                "prior-customer",
                "non-compliance",
                "access",
                "agency-order",
                "illegal-use",
                "prohibited-use",
                "unauthorized-use",
                "curtailment");
        barred.forEach(ground -> find(home, ground, "02-05"));
        find(home, "danger", "02-05");
        liveThrough("02-05");

        assertThat(barred)
                .allSatisfy(
                        ground -> assertThat(lawfulFrom(home, ground, "06-03")).contains("7.2.2"));
        assertThat(lawfulFrom(home, "danger", "02-05")).isEqualTo("02-05");
    }

    @Test
    void needlesTakesThreeStepsFirstForTheIllTheOldAndTheDisabled() {
        List<String> homes = Stream.of(Circumstance.ILL, Circumstance.OVER_65, Circumstance.DISABLED)
                .map(this::home)
                .toList();
        var kin =
                new Protections.NewProtection(Circumstance.THIRD_PARTY, null, null, null, "Sam Kin", "9 Elm St", null);
        homes.forEach(home -> protections.add(id(home), kin, day("01-01")));
        bill("02-01");
        liveThrough("03-22");

        for (String home : homes) {
            give(home, "03-22", "final", Delivery.CALL);
            assertThat(notice(home, "third-party").addressee()).isEqualTo("Sam Kin");
            assertThat(lawfulFrom(home, "03-25")).contains("Section 7.2.1(a)", "Section 7.2.1(c)");
            give(home, "03-22", "aid", Delivery.CALL);
            assertThat(lawfulFrom(home, "03-25")).isEqualTo("[Section 7.2.1(c)]");
            give(home, "03-22", "arrangement", Delivery.CALL);
            assertThat(lawfulFrom(home, "03-25")).isEqualTo("03-25");
        }
    }

    /** February 15 is the tenth business day after the bill. */
    @Test
    void aTimelyVictorvilleDisputeProtectsOnlyWhileLaterBillsArePaidEvenIfTheyAreDisputedToo() {
        Map<Tariff, String> keepsUp = shops(ELECTRIC, GAS);
        Map<Tariff, String> disputesAll = shops(ELECTRIC, GAS);
        Map<Tariff, String> tooLate = shops(ELECTRIC, GAS);
        bill("02-01");
        keepsUp.values().forEach(shop -> dispute(shop, "02-15"));
        disputesAll.values().forEach(shop -> dispute(shop, "02-15"));
        tooLate.values().forEach(shop -> dispute(shop, "02-16"));
        billFebruary();
        keepsUp.forEach((tariff, shop) -> pay(
                shop,
                "03-04",
                balances.of(id(shop)).minus(Money.of(tariff.january)).toString()));
        disputesAll.values().forEach(shop -> dispute(shop, "03-04"));
        liveThrough("04-05");

        for (Tariff tariff : List.of(ELECTRIC, GAS)) {
            assertThat(notices(keepsUp.get(tariff))).isEmpty();
            assertThat(lawfulFrom(keepsUp.get(tariff), "04-08")).contains("Rule 11.C.2");
            assertThat(notices(disputesAll.get(tariff))).startsWith("03-21 shut-off 04-08");
            assertThat(lawfulFrom(disputesAll.get(tariff), "04-05")).isEqualTo("04-08");
            assertThat(notices(tooLate.get(tariff))).startsWith("02-21 shut-off 03-08");
        }
    }

    @Test
    void aVernonShopKeepsServiceOnlyByPayingEachDisputedBillUnderProtest() {
        String withholds = shop(VERNON);
        String paysOne = shop(VERNON);
        String paysBoth = shop(VERNON);
        bill("02-01");
        List.of(withholds, paysOne, paysBoth).forEach(shop -> dispute(shop, "02-05"));
        List.of(paysOne, paysBoth).forEach(shop -> pay(shop, "02-21", "100.00"));
        billFebruary();
        List.of(paysOne, paysBoth).forEach(shop -> dispute(shop, "03-04"));
        pay(paysBoth, "03-21", "100.00");
        liveThrough("04-01");

        assertThat(notices(withholds)).startsWith("02-22 shut-off 03-04");
        assertThat(notices(paysOne)).containsExactly("03-22 shut-off 04-02");
        assertThat(notices(paysBoth)).isEmpty();
        for (String shop : List.of(withholds, paysOne)) {
            give(shop, "04-01", "final", Delivery.DELIVERY);
            assertThat(lawfulFrom(shop, "04-01")).isEqualTo("04-04");
        }
        pay(paysOne, "04-03", "100.00");
        assertThat(ask(paysOne, "04-04").allowed()).isFalse();
    }

    @Test
    void aDisputeKeepsAnIslandShopOnOnlyOnceItReportsThatItCannotPay() {
        Map<Tariff, String> shops = shops(ISLAND);
        String shop = shops.get(ISLAND);
        bill("02-01");
        long dispute = dispute(shop, "02-05");
        letNoticesRunOut(shops);
        assertThat(lawfulFrom(shop, "03-11")).isEqualTo("03-13");

        office().get(Disputes.class).reportUnableToPay(dispute, day("03-11"), day("03-11"));
        assertThat(lawfulFrom(shop, "03-13")).contains("Rule 10.A");
    }

    @Test
    void aNeedlesShopMayWithholdOneDisputedMonthButMustPayTheOthersAndLaterBills() {
        String disputesBoth = shop(NEEDLES);
        String disputesOne = shop(NEEDLES);
        List<String> shops = List.of(disputesBoth, disputesOne);
        bill("02-01");
        shops.forEach(shop -> dispute(shop, "02-05"));
        billFebruary();
        dispute(disputesBoth, "03-04");
        liveThrough("03-20");
        shops.forEach(shop -> assertThat(lawfulFrom(shop, "03-20")).contains("Section 8.5"));
        liveThrough("04-22");

        for (String shop : shops) {
            assertThat(lawfulFrom(shop, "04-22")).isEqualTo("04-22");
            pay(shop, "04-22", notice(shop, "shut-off").arrears().toString());
            assertThat(balances.of(id(shop))).as("a month is still withheld").isGreaterThanOrEqualTo(Money.of("100"));
            assertThat(lawfulFrom(shop, "04-22")).contains("Section 8.5");
        }
    }

    @Test
    void aPlanInVictorvilleOrNeedlesProtectsOnlyWhileNewBillsArePaid() {
        Map<Tariff, String> keepsUp = shops(ELECTRIC, GAS, NEEDLES);
        Map<Tariff, String> fallsBehind = shops(ELECTRIC, GAS, NEEDLES);
        bill("02-01");
        keepsUp.values().forEach(shop -> signPlan(shop, "02-15", "04-10"));
        fallsBehind.values().forEach(shop -> signPlan(shop, "02-15", "04-10"));
        billFebruary();
        keepsUp.forEach((tariff, shop) -> pay(shop, "03-20", tariff.january));
        liveThrough("03-21");

        assertThat(keepsUp.values())
                .allSatisfy(shop ->
                        assertThat(ask(shop, "03-29").objections().toString()).contains("being kept"));
        assertThat(fallsBehind.values())
                .extracting(shop -> lawfulFrom(shop, "03-21"))
                .containsExactly("03-29", "03-29", "03-21");
    }

    private String home(Circumstance... circumstances) {
        return customer(NEEDLES, AccountClass.RESIDENTIAL, circumstances);
    }

    /** Disputes the newest bill, and returns the dispute's id. */
    private long dispute(String account, String on) {
        long bill = office().get(Bills.class)
                .ofAccount(id(account), Paging.first(1))
                .items()
                .get(0)
                .id();
        return office().get(Disputes.class)
                .raise(id(account), NewDispute.ofBill(bill, day(on), "Too high", true), day(on))
                .id();
    }
}
