package org.ratebook.office.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.office.collections.ClausesTest.Tariff.ELECTRIC;
import static org.ratebook.office.collections.ClausesTest.Tariff.GAS;
import static org.ratebook.office.collections.ClausesTest.Tariff.ISLAND;
import static org.ratebook.office.collections.ClausesTest.Tariff.NEEDLES;
import static org.ratebook.office.collections.ClausesTest.Tariff.VERNON;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.terms.Provision;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Holders;
import org.ratebook.office.deposits.Applicant;
import org.ratebook.office.deposits.CreditChecks;
import org.ratebook.office.deposits.SecurityDeposits;
import org.ratebook.office.platform.Words;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.beans.factory.annotation.Autowired;

/** What follows a shut-off or a move: restoration, the debt left behind, and the customer's credit. */
class AfterShutOffClausesTest extends ClausesTest {

    @Autowired
    BadDebts badDebts;

    @Autowired
    SecurityDeposits deposits;

    @Autowired
    CreditChecks checks;

    @Test
    void restoringAfterADebtTakesEachBooksArrearsAndFees() {
        importText("values", "book,name,from,value\nvernon-gas,rush-reconnection-fee,2024-01-01,15\n");
        Map<Tariff, String> shops = shops(Tariff.values());
        bill("02-01");
        letNoticesRunOut(shops);
        liveThrough("03-24");
        Map<Tariff, Long> off = new EnumMap<>(Tariff.class);
        shops.forEach((tariff, shop) -> off.put(tariff, shutOff(shop, "03-25")));

        assertThat(off.values())
                .extracting(id -> toPay(id, Map.of()))
                .as("$20, $20 and $40 with the arrears; $15 with late fees of 17.72 and 1.48; half the arrears")
                .containsExactly("83.52", "31.00", "140.00", "211.43", "50.00");
        for (String dearer : List.of("same-day", "crews-booked")) {
            assertThat(toPay(off.get(ELECTRIC), Map.of(dearer, "true"))).isEqualTo("103.52");
            assertThat(toPay(off.get(GAS), Map.of(dearer, "true"))).isEqualTo("51.00");
        }
        assertThat(toPay(off.get(ELECTRIC), Map.of("underground-or-pole", "true", "time-and-material", "300")))
                .isEqualTo("363.52");
        assertThat(toPay(off.get(GAS), Map.of("underground", "true", "time-and-material", "300")))
                .isEqualTo("311.00");
        assertThat(toPay(off.get(VERNON), Map.of("same-day", "true"))).isEqualTo("155.00");
        assertThat(toPay(off.get(ISLAND), Map.of("away-from-meter", "true"))).isEqualTo("446.43");

        Map<String, String> atThePole = Map.of("away-from-meter", "true");
        assertThat(toPay(off.get(NEEDLES), atThePole)).isEqualTo("100.00");
        pay(shops.get(NEEDLES), "03-25", "150.00");
        restorations.order(off.get(NEEDLES), atThePole, day("03-25"));
        assertThat(balance(shops.get(NEEDLES)))
                .as("the establishment charge, for the next bill")
                .isEqualTo("30.00");
    }

    @Test
    void afterAViolationServiceWaitsForTheCureVictorvillesFeeAndVernonsCreditCheck() {
        Map<Tariff, String> shops = shops(ELECTRIC, GAS, VERNON, NEEDLES);
        String prepays = shop(VERNON);
        Map<Tariff, Long> off = new EnumMap<>(Tariff.class);
        shops.forEach((tariff, shop) -> off.put(tariff, shutOffAndCure(shop)));

        assertThat(off.values())
                .extracting(id -> quote(id, "02-06").toPay().toString())
                .containsExactly("20.00", "20.00", "40.00", "0.00");
        pay(shops.get(ELECTRIC), "02-06", "20.00");
        pay(shops.get(GAS), "02-06", "20.00");
        pay(shops.get(VERNON), "02-06", "40.00");
        assertThatThrownBy(() -> restore(off.get(VERNON), "02-06")).hasMessageContaining("Rule 11.F.2");
        checks.decide(
                id(shops.get(VERNON)), applicant(VERNON, null, Map.of("guarantor", "true")), "again", day("02-06"));
        off.values().forEach(id -> restore(id, "02-06"));

        long withoutCredit = shutOffAndCure(prepays);
        pay(prepays, "02-06", "40.00");
        checks.decide(id(prepays), applicant(VERNON, null, Map.of("average-bill", "100")), "again", day("02-06"));
        assertThatThrownBy(() -> restore(withoutCredit, "02-06")).hasMessageContaining("$200.00");
    }

    @Test
    void aThirdNeedlesCurtailmentViolationCostsAThousandDollarsAndAFourthEndsService() {
        String third = shop(NEEDLES);
        String fourth = shop(NEEDLES);
        List.of("02-01", "02-02", "02-05")
                .forEach(on -> List.of(third, fourth).forEach(shop -> find(shop, "curtailment", on)));
        find(fourth, "curtailment", "02-06");

        assertThat(quote(shutOff(third, "curtailment", "02-06"), "02-07").toPay())
                .hasToString("1000.00");
        assertThat(quote(shutOff(fourth, "curtailment", "02-06"), "02-07")
                        .objections()
                        .toString())
                .contains("more than three");
    }

    @Test
    void aClosedAccountsDebtFollowsTheCustomerAndEarnsItsOwnNoticeThere() {
        Map<Tariff, String> closed = new EnumMap<>(Tariff.class);
        Map<Tariff, String> open = new EnumMap<>(Tariff.class);
        for (Tariff tariff : List.of(ELECTRIC, GAS, VERNON, ISLAND)) {
            closed.put(tariff, unread(tariff, AccountClass.COMMERCIAL));
            open.put(tariff, unread(tariff, AccountClass.COMMERCIAL));
            moveOut(closed.get(tariff), "02-01", tariff.use);
        }
        bill("02-01");
        closed.forEach((tariff, account) -> move(account, open.get(tariff), "02-01"));
        liveThrough("02-22");

        assertThat(closed.values()).extracting(this::balance).containsOnly("0.00");
        assertThat(open.values())
                .extracting(shop -> String.join("; ", notices(shop)))
                .containsExactly(
                        "02-21 shut-off 03-08", "02-21 shut-off 03-08", "02-22 shut-off 03-04", "02-22 shut-off 03-11");
    }

    @Test
    void needlesMovesADebtOnlyAfterAShutOffNeverCutsOffAHomeForItAndRefersEverySixMonths() {
        String toShop = shop(NEEDLES);
        String toHome = shop(NEEDLES);
        String referred = shop(NEEDLES);
        String left = unread(NEEDLES, AccountClass.COMMERCIAL);
        String shop = unread(NEEDLES, AccountClass.COMMERCIAL);
        String home = unread(NEEDLES, AccountClass.RESIDENTIAL);
        moveOut(left, "02-01", 900);
        bill("02-01");
        liveThrough("03-24");
        for (String account : List.of(toShop, toHome, referred)) {
            shutOff(account, "03-25");
            moveOut(account, "03-25", 900);
        }
        assertThatThrownBy(() -> badDebts.refer(id(referred), "Acme", day("03-25")))
                .hasMessageContaining("Section 4.7.3");
        bill("03-25");
        assertThat(quote(shutOffs.of(id(referred)).get(0).id(), "03-25").terms().deposit())
                .extracting(Provision::clause)
                .containsExactly("Section 4.7.2");

        assertThatThrownBy(() -> move(left, shop, "03-25")).hasMessageContaining("not shut off for non-payment");
        move(toShop, shop, "03-25");
        move(toHome, home, "03-25");
        liveThrough("04-29");
        assertThat(notices(shop))
                .as("due April 13, and delinquent 15 days after the 14th")
                .contains("04-29 shut-off 05-15");
        assertThat(notices(home)).noneMatch(notice -> notice.contains("shut-off"));
        assertThat(lawfulFrom(home, "05-15")).contains("Section 4.2.2");

        badDebts.refer(id(referred), "Acme", day("04-29"));
        assertThat(page("/collections/closed")).contains("next go to an agency on Oct 29, 2024");
    }

    @Test
    void aShutOffCostsAnyCustomerTheirCreditAndOneLateBillOnlyAnIslandCustomer() {
        Map<Tariff, String> prompt = shops(Tariff.values());
        Map<Tariff, String> late = shops(Tariff.values());
        Map<Tariff, String> off = shops(Tariff.values());
        bill("02-01");
        prompt.forEach((tariff, shop) -> pay(shop, "02-20", tariff.january));
        late.forEach((tariff, shop) -> pay(shop, "02-23", tariff.january));
        letNoticesRunOut(off);
        liveThrough("03-24");
        off.values().forEach(shop -> shutOff(shop, "03-25"));
        liveThrough("03-25");

        assertThat(withCredit(prompt, "2024-12-31", "50"))
                .as("less than a year")
                .isEmpty();
        assertThat(withCredit(prompt, "2025-01-01", "50")).containsExactly(Tariff.values());
        assertThat(withCredit(prompt, "2025-01-01", "49.99"))
                .as("under half the size")
                .containsExactly(VERNON, ISLAND, NEEDLES);
        assertThat(withCredit(late, "2025-01-01", "50")).containsExactly(ELECTRIC, GAS, VERNON, NEEDLES);
        assertThat(withCredit(off, "2025-01-01", "50")).isEmpty();
        assertThat(off.values())
                .extracting(shop -> deposits.of(id(shop)).get(0))
                .extracting(deposit -> Words.of(deposit.state()) + " " + deposit.amount())
                .as("twice the bill, at least $100 in Victorville; Needles has no summer bill to go by")
                .containsExactly(
                        "proposed 127.04", "proposed 100.00", "due 200.00", "proposed 354.46", "proposed 0.00");
    }

    @Test
    void islandPaysNoInterestOnADepositAfterAShutOff() {
        importText("values", "book,name,from,value\nisland-energy-gas,deposit-yield-percent,2024-01-01,4\n");
        String pays = shop(ISLAND);
        Map<Tariff, String> owes = shops(ISLAND);
        importText("deposits", "account,amount,since\n1,365,2024-01-01\n2,365,2024-01-01\n");
        bill("02-01");
        pay(pays, "02-20", ISLAND.january);
        letNoticesRunOut(owes);
        shutOff(owes.get(ISLAND), "03-13");
        List.of(pays, owes.get(ISLAND)).forEach(shop -> moveOut(shop, "03-13", 100));
        bill("03-13");

        assertThat(jdbc.sql("select account_id || ' ' || amount from ledger_entry where kind = 'deposit-interest'")
                        .query(String.class)
                        .list())
                .as("72 days at 3%")
                .containsExactly(id(pays) + " -2.16");
    }

    private String toPay(long shutOff, Map<String, String> answers) {
        return restorations.quote(shutOff, answers, day("03-25")).toPay().toString();
    }

    private long shutOffAndCure(String account) {
        long finding = find(account, "danger", "02-05");
        long off = shutOff(account, "danger", "02-05");
        assertThatThrownBy(() -> restore(off, "02-05")).hasMessageContaining("Not yet put right");
        office().get(Violations.class).cure(finding, day("02-06"));
        return off;
    }

    private void move(String from, String to, String on) {
        office().get(Holders.class).add(to, "Customer " + from, from, day(on));
        badDebts.transfer(id(from), to, day(on));
    }

    /** The books that would serve the customer again without a deposit, at $100 a month. */
    private List<Tariff> withCredit(Map<Tariff, String> earlier, String on, String earlierBill) {
        return earlier.keySet().stream()
                .filter(tariff -> {
                    Map<String, String> answers = new HashMap<>(Map.of(
                            "average-bill",
                            "100",
                            "highest-bill",
                            "100",
                            "highest-summer-bill",
                            "100",
                            "earlier-bill",
                            earlierBill));
                    answers.keySet()
                            .retainAll(checks.questions(
                                            office().get(TariffLibrary.class).book(tariff.book))
                                    .keySet());
                    return checks.assess(applicant(tariff, id(earlier.get(tariff)), answers), LocalDate.parse(on))
                            .established();
                })
                .toList();
    }

    private static Applicant applicant(Tariff tariff, Long earlierAccount, Map<String, String> answers) {
        return new Applicant(tariff.book, AccountClass.COMMERCIAL, null, earlierAccount, answers);
    }
}
