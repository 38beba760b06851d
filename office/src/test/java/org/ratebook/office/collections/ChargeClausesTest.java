package org.ratebook.office.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.office.collections.ClausesTest.Tariff.ELECTRIC;
import static org.ratebook.office.collections.ClausesTest.Tariff.GAS;
import static org.ratebook.office.collections.ClausesTest.Tariff.ISLAND;
import static org.ratebook.office.collections.ClausesTest.Tariff.NEEDLES;
import static org.ratebook.office.collections.ClausesTest.Tariff.VERNON;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.PaymentSource;
import org.ratebook.office.payments.ReversalCause;

/** What paying late, or with a bad check, costs under each book. */
class ChargeClausesTest extends ClausesTest {

    @Test
    void victorvilleChargesAfterNineteenDaysOnAllThatIsPastDueAndVernonAfterTwentyOnTheOneBill() {
        Map<Tariff, String> late = shops(ELECTRIC, GAS, VERNON);
        Map<Tariff, String> prompt = shops(ELECTRIC, GAS, VERNON);
        bill("02-01");
        prompt.forEach((tariff, shop) -> pay(shop, tariff == VERNON ? "02-21" : "02-20", tariff.january));
        billFebruary();
        liveThrough("03-22");

        assertThat(lateCharges(late.get(ELECTRIC)))
                .as("0.8% of 63.52, then of 127.55")
                .containsExactly("02-21 0.51", "03-21 1.02");
        assertThat(lateCharges(late.get(GAS)))
                .as("0.8% of 11.00, then of 22.09")
                .containsExactly("02-21 0.09", "03-21 0.18");
        assertThat(lateCharges(late.get(VERNON))).containsExactly("02-22 5.00", "03-22 5.00");
        prompt.values().forEach(shop -> assertThat(lateCharges(shop)).noneMatch(charge -> charge.startsWith("02")));
    }

    @Test
    void islandCapsItsFeeAndGivesACityTwentyFiveDaysAndTheStateFifty() {
        importText("values", "book,name,from,value\nisland-energy-gas,pmia-percent,2024-01-01,5\n");
        String plant = unread(ISLAND, AccountClass.COMMERCIAL);
        read(plant, "02-01", 1000);
        String city = customer(ISLAND, AccountClass.MUNICIPAL);
        String state = customer(ISLAND, AccountClass.STATE);
        bill("02-01");
        liveThrough("04-23");

        assertThat(lateCharges(plant))
                .as("not 10% of 1,730.45; then a twelfth of 10% of it, and never of the fee")
                .containsExactly("02-22 150.00", "03-22 14.42", "04-22 14.42");
        assertThat(lateCharges(city)).as("1.5% of 177.23").containsExactly("02-27 2.66");
        assertThat(lateCharges(state)).as("a month from March 23 at 6% a year").containsExactly("04-23 0.89");
    }

    @Test
    void aReturnedCheckCostsVictorvillesListedFeeAndTwentyFiveDollarsAtIsland() {
        importText("values", """
                book,name,from,value
                victorville-electric,returned-check-fee,2024-01-01,31
                victorville-gas,returned-check-fee,2024-01-01,32
                """);
        Map<Tariff, String> shops = shops(ELECTRIC, GAS, ISLAND);
        shops.values().forEach(shop -> bounce(pay(shop, "02-05", "10.00"), "02-07"));

        assertThat(shops.values()).extracting(this::balance).containsExactly("31.00", "32.00", "25.00");
    }

    @Test
    void aDishonoredCheckGivesANeedlesShopTwentyFourHoursAndMustBeMadeGoodInCash() {
        String shop = shop(NEEDLES);
        bill("02-01");
        Payment check = pay(shop, "02-20", "100.00");
        liveThrough("02-26");
        bounce(check, "02-27");
        liveThrough("02-27");

        assertThat(lawfulFrom(shop, "02-27")).isEqualTo("02-29");
        assertThat(printed(shop, "returned-payment")).contains("dishonored check", "certified check");
        NewPayment another = NewPayment.of("again", id(shop), day("02-27"), Money.of("100"), PaymentMethod.CHECK)
                .from(PaymentSource.of(PaymentSource.Source.API, null));
        assertThatThrownBy(() -> payments.take(another)).hasMessageContaining("made good by cash");
    }

    @Test
    void collectingAtThePremisesCostsSevenDollarsInVictorvilleAndTwentyFiveAtIsland() {
        Map<Tariff, String> shops = shops(ELECTRIC, GAS, ISLAND);
        shops.forEach((tariff, shop) -> office().get(AssessedCharges.class)
                .charge(
                        new AssessedCharges.NewFee(
                                service(shop),
                                "collection",
                                tariff == ISLAND ? Map.of() : Map.of("collected", "true"),
                                shop),
                        day("02-05")));

        assertThat(shops.values()).extracting(this::balance).containsExactly("7.00", "7.00", "25.00");
    }

    private void bounce(Payment payment, String on) {
        payments.reverse(payment.id(), day(on), ReversalCause.RETURNED, "Insufficient funds");
    }
}
