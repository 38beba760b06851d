package org.ratebook.office.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.office.collections.ClausesTest.Tariff.ELECTRIC;
import static org.ratebook.office.collections.ClausesTest.Tariff.GAS;
import static org.ratebook.office.collections.ClausesTest.Tariff.ISLAND;
import static org.ratebook.office.collections.ClausesTest.Tariff.NEEDLES;
import static org.ratebook.office.collections.ClausesTest.Tariff.VERNON;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.engine.terms.Provision;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.platform.Role;

/** The notices that each book wants before a shut-off, and the days on which it allows one. */
class NoticeClausesTest extends ClausesTest {

    @Test
    void noticesSayWhatEachBookRequiresAndNoDebtEndsServiceOnAClosedDay() {
        Map<Tariff, String> shops = shops(Tariff.values());
        bill("02-01");
        letNoticesRunOut(shops);

        for (Tariff victorville : List.of(ELECTRIC, GAS)) {
            assertThat(notices(shops.get(victorville))).containsExactly("02-21 shut-off 03-08", "03-05 final 03-08");
            assertThat(printed(shops.get(victorville), "final"))
                    .contains(
                            "last notice",
                            "5:00 p.m. on March 7, 2024",
                            "reconnection charge",
                            "deposit",
                            "misdemeanor");
        }
        assertThat(printed(shops.get(VERNON), "shut-off"))
                .contains("$100.00", "late fee", "under protest", "Gas System Manager", "City Council");
        assertThat(printed(shops.get(NEEDLES), "shut-off")).contains("A delinquent bill", "installments and aid");
        assertThat(lawfulFrom(shops.get(NEEDLES), "03-11"))
                .as("15 days from March 7, and a weekend")
                .isEqualTo("03-25");
        assertThat(ask(shops.get(NEEDLES), "03-25").duties())
                .extracting(Provision::clause)
                .containsExactly("Section 7.3.2(g)");
        shops.forEach((tariff, shop) -> {
            assertThat(lawfulFrom(shop, "05-23")).as("%s on a Thursday", tariff).isEqualTo("05-23");
            assertThat(lawfulFrom(shop, "05-24"))
                    .as("%s on a Friday", tariff)
                    .isEqualTo(tariff == VERNON ? "05-28" : "05-24");
            assertThat(lawfulFrom(shop, "05-25"))
                    .as("%s over Memorial Day", tariff)
                    .isEqualTo("05-28");
        });
    }

    /** Each is found on Monday, February 5. Only a ground that is about money waits out Sunday the 11th. */
    @ParameterizedTest
    @CsvSource({
        "ELECTRIC, unsafe-equipment=05 danger=05 unauthorized-use=05 non-compliance=11 detrimental=11 false-application=11 access=11 temporary-misuse=11 violence=11 credit=12",
        "GAS, unsafe-equipment=05 danger=05 unauthorized-use=05 non-compliance=11 detrimental=11 false-application=11 access=11 temporary-misuse=11 violence=11 credit=12",
        "VERNON, danger=05 fraud=05 unsafe-equipment=06 detrimental=06",
        "ISLAND, unsafe-equipment=05 danger=05 unauthorized-use=05 fraud=05 non-compliance=13 detrimental=13 false-application=13 access=13 submetering=13 credit=13",
        "NEEDLES, danger=05 unauthorized-use=05 curtailment=05 non-compliance=21 credit=21 access=21 prior-customer=21 agency-order=21 illegal-use=21 prohibited-use=21"
    })
    void eachGroundWaitsForItsOwnNotice(Tariff tariff, String firstDays) {
        List<String> grounds =
                Stream.of(firstDays.split(" ")).map(pair -> pair.split("=")[0]).toList();
        Map<String, String> shops = new HashMap<>();
        grounds.forEach(ground -> shops.put(ground, shop(tariff)));
        bill("02-01");
        liveThrough("02-04");
        shops.forEach((ground, shop) -> find(shop, ground, "02-05"));
        liveThrough("02-05");

        assertThat(grounds.stream()
                        .map(ground -> ground + "="
                                + lawfulFrom(shops.get(ground), ground, "02-05").substring(3)))
                .containsExactly(firstDays.split(" "));
    }

    @Test
    void aDeliveredFinalNoticeCostsTenDollarsOnlyForVictorvillesElectricity() {
        Map<Tariff, String> delivered = shops(ELECTRIC, GAS);
        String mailed = shop(ELECTRIC);
        bill("02-01");
        liveThrough("03-04");
        delivered.values().forEach(shop -> give(shop, "03-05", "final", Delivery.DELIVERY));
        liveThrough("03-05");

        assertThat(delivered.values())
                .extracting(this::balance)
                .as("with the late charge")
                .containsExactly("74.03", "11.09");
        assertThat(balance(mailed)).isEqualTo("64.03");
        delivered.values().forEach(shop -> assertThat(lawfulFrom(shop, "03-05")).isEqualTo("03-08"));
    }

    @Test
    void victorvillePostsAnElectricMasterMeterWithinFiveDaysOrMailsItsNoticeAgain() {
        String fifthDay = shop(ELECTRIC, Circumstance.MASTER_METER);
        String sixthDay = shop(ELECTRIC, Circumstance.MASTER_METER);
        String never = shop(ELECTRIC, Circumstance.MASTER_METER);
        bill("02-01");
        liveThrough("02-25");
        give(fifthDay, "02-26", "tenants", Delivery.POSTING);
        liveThrough("02-26");
        give(sixthDay, "02-27", "tenants", Delivery.POSTING);
        liveThrough("03-13");

        assertThat(printed(fifthDay, "tenants")).contains("March 8, 2024", "keep it on by paying the $63.52");
        assertThat(lawfulFrom(fifthDay, "03-07")).isEqualTo("03-08");
        assertThat(notice(sixthDay, "shut-off").day()).isEqualTo(day("02-27"));
        assertThat(lawfulFrom(sixthDay, "03-13")).isEqualTo("03-14");
        assertThat(lawfulFrom(never, "03-13")).contains("Rule 8.A");
    }

    @Test
    void aBrokenPlanGetsSevenDaysInVictorvilleWithAPostingForAnElectricMasterMeterAndNoNoticeInNeedles() {
        Map<Tariff, String> shops = shops(ELECTRIC, GAS, NEEDLES);
        String sharedElectric = shop(ELECTRIC, Circumstance.MASTER_METER);
        String sharedGas = shop(GAS, Circumstance.MASTER_METER);
        bill("02-01");
        Stream.concat(shops.values().stream(), Stream.of(sharedElectric, sharedGas))
                .forEach(shop -> signPlan(shop, "02-15", "03-04"));
        liveThrough("03-04");
        shops.values()
                .forEach(shop ->
                        assertThat(ask(shop, "03-04").objections().toString()).contains("being kept"));
        liveThrough("03-05");

        assertThat(shops.values())
                .extracting(shop -> lawfulFrom(shop, "03-05"))
                .containsExactly("03-13", "03-13", "03-05");
        assertThat(printed(shops.get(GAS), "broken-plan")).contains("no right to a further investigation");
        assertThat(lawfulFrom(sharedGas, "03-05"))
                .as("the gas rules have no posting")
                .isEqualTo("03-13");
        assertThat(lawfulFrom(sharedElectric, "03-13")).contains("Rule 8.A");
        give(sharedElectric, "03-05", "tenants", Delivery.POSTING);
        assertThat(lawfulFrom(sharedElectric, "03-05"))
                .as("ten days, and a weekend")
                .isEqualTo("03-18");
        assertThat(quote(shutOff(shops.get(NEEDLES), "03-05"), "03-05").toPay())
                .as("all of it, not half")
                .hasToString("100.00");
    }

    @Test
    void islandAndNeedlesTellTheUsersOfASharedMeterAndIslandPostsTwoDaysAheadOrCallsOne() {
        String called = shop(ISLAND);
        String posted = shop(ISLAND);
        String sharedGas = shop(ISLAND, Circumstance.MASTER_METER);
        String sharedElectric = shop(NEEDLES, Circumstance.MASTER_METER);
        bill("02-01");
        liveThrough("03-25");
        give(called, "03-25", "final", Delivery.CALL);
        give(posted, "03-25", "final", Delivery.POSTING);
        give(sharedGas, "03-25", "final", Delivery.CALL);

        assertThat(lawfulFrom(called, "03-25")).isEqualTo("03-27");
        assertThat(lawfulFrom(posted, "03-25")).isEqualTo("03-28");
        assertThat(lawfulFrom(sharedGas, "03-27")).contains("Rule 8.A");
        assertThat(lawfulFrom(sharedElectric, "03-27")).contains("Section 7.6");
        give(sharedGas, "03-25", "tenants", Delivery.POSTING);
        give(sharedElectric, "03-25", "tenants", Delivery.POSTING);
        assertThat(List.of(sharedGas, sharedElectric))
                .allMatch(shop -> ask(shop, "03-27").allowed());
        assertThat(printed(sharedElectric, "tenants")).contains("without paying what is due", "at your cost");
    }

    @Test
    void needlesWarnsAtAMonthsBillingAndCallsOffAShutOffForPaymentOrAPlan() {
        String pays = shop(NEEDLES);
        String arranges = shop(NEEDLES);
        String owesLess = shop(NEEDLES);
        bill("02-01");
        pay(owesLess, "02-20", "0.01");
        liveThrough("03-22");

        assertThat(notices(owesLess)).contains("02-21 late").doesNotContain("02-21 stop-loss");
        assertThat(notice(pays, "stop-loss").day()).isEqualTo(day("02-21"));
        assertThat(printed(pays, "stop-loss")).contains("March 7, 2024", "6 to 12");
        assertThat(printed(pays, "late")).contains("installments and aid");
        long order = shutOffs.order(service(pays), "non-payment", day("03-25"), day("03-22"))
                .id();
        pay(pays, "03-22", "100.00");
        signPlan(arranges, "03-22", "04-20");
        assertThat(orders.get(order).status()).isEqualTo(FieldOrder.Status.CANCELLED);
        assertThat(lawfulFrom(arranges, "03-25")).contains("Sections 4.6 and 4.7.1");
    }

    @Test
    void islandsCrewLeavesTheReasonForAnUnsafeShutOffAndItsCopyGoesInTheNextMail() {
        String shop = shop(ISLAND);
        bill("02-01");
        liveThrough("02-04");
        today("2024-02-05");
        long finding = find(shop, "unsafe-equipment", "02-05");
        String order = "/field-orders/"
                + shutOffs.order(service(shop), "unsafe-equipment", day("02-05"), day("02-05"))
                        .id();

        assertThat(page(order + "/pdf")).contains("shut off under Rule 11.C", "Unsafe or unlawful equipment");
        assertThat(notices(shop)).isEmpty();
        as(Role.CLERK).post(order + "/complete", "date", "2024-02-05");
        assertThat(notice(shop, "left").delivery()).isIn(Delivery.POSTING, Delivery.DELIVERY);
        assertThat(notices(shop)).hasSize(1);
        liveThrough("02-05");
        assertThat(notice(shop, "copy").delivery()).isEqualTo(Delivery.MAIL);
        assertThat(page("/notices/mail?day=2024-02-05"))
                .contains("shut off under Rule 11.C", "Unsafe or unlawful equipment");

        long off = shutOffs.current(service(shop)).orElseThrow().id();
        assertThatThrownBy(() -> restore(off, "02-06")).hasMessageContaining("Not yet put right");
        office().get(Violations.class).cure(finding, day("02-06"));
        assertThat(quote(off, "02-06").terms().conditions())
                .extracting(Provision::clause)
                .contains("Rule 11.C.3");
        restore(off, "02-06");
    }
}
