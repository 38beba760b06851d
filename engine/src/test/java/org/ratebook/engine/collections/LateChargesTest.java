package org.ratebook.engine.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.engine.testing.Books.HOME;
import static org.ratebook.engine.testing.Books.ISLAND;
import static org.ratebook.engine.testing.Books.NEEDLES;
import static org.ratebook.engine.testing.Books.SHOP;
import static org.ratebook.engine.testing.Books.VERNON;
import static org.ratebook.engine.testing.Books.VICTORVILLE;
import static org.ratebook.engine.testing.Books.amounts;
import static org.ratebook.engine.testing.Books.ask;
import static org.ratebook.engine.testing.Books.book;
import static org.ratebook.engine.testing.Books.day;
import static org.ratebook.engine.testing.Books.inputs;
import static org.ratebook.engine.testing.Books.money;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.RuleContext;

class LateChargesTest {

    private static final LateCharges.Owed JANUARY = bill("january", "01-25", "1000");

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, commercial, 8.00",
        "victorville-gas, commercial, 8.00",
        "vernon-gas, commercial, 50.00",
        "needles-electric, commercial, ''",
        "island-energy-gas, residential, 100.00",
        "island-energy-gas, municipal, 15.00",
        "island-energy-gas, state, ''"
    })
    void aPenaltyPostsOnceOnTheDayAfterTheDueDate(String book, String customerClass, String charge) {
        assertThat(LateCharges.on(ask(book, customerClass, "01-25"), List.of(JANUARY)))
                .isEmpty();
        assertThat(String.join(" ", amounts(LateCharges.on(ask(book, customerClass, "01-26"), List.of(JANUARY)))))
                .isEqualTo(charge);
        assertThat(LateCharges.on(ask(book, customerClass, "01-27"), List.of(JANUARY)))
                .isEmpty();
    }

    @Test
    void victorvilleChargesOnAllThatIsPastDueAndVernonOnTheOneBill() {
        List<LateCharges.Owed> owed = List.of(
                JANUARY,
                new LateCharges.Owed("late", LateCharges.Kind.LATE_CHARGE, day("02-24"), money("8")),
                bill("february", "02-24", "500"),
                bill("march", "03-24", "700"));

        assertThat(amounts(LateCharges.on(ask(VICTORVILLE, SHOP, "02-25"), owed)))
                .containsExactly("12.06");
        assertThat(amounts(LateCharges.on(ask(VERNON, SHOP, "02-25"), owed))).containsExactly("25.00");
    }

    @Test
    void twoBillsDueTogetherDoNotDoubleAChargeOnTheWholeBalance() {
        List<LateCharges.Owed> owed = List.of(JANUARY, bill("second meter", "01-25", "500"));

        assertThat(amounts(LateCharges.on(ask(VICTORVILLE, SHOP, "01-26"), owed)))
                .containsExactly("12.00");
    }

    @ParameterizedTest
    @CsvSource({
        "commercial, 02-25, , ''",
        "commercial, 02-26, , 8.33",
        "commercial, 03-26, legal-interest-percent=12, 10.00",
        "commercial, 03-26, legal-interest-percent=7, 8.33",
        "municipal, 02-26, , ''",
        "state, 02-26, pmia-percent=5, 5.00"
    })
    void islandAddsInterestOnPrincipalAfterEachWholeMonth(
            String customerClass, String on, String given, String charge) {
        List<LateCharges.Owed> owed = List.of(
                JANUARY, new LateCharges.Owed("late", LateCharges.Kind.LATE_CHARGE, day("01-25"), money("100")));
        RuleContext context = ask(ISLAND, customerClass, on).withInputs(inputs(given));

        assertThat(String.join(" ", amounts(LateCharges.on(context, owed)))).isEqualTo(charge);
    }

    @Test
    void interestOnABillLateFromTheThirtyFirstPostsOnTheLastDayOfAShortMonth() {
        List<LateCharges.Owed> owed = List.of(bill("january", "01-30", "1200"));

        assertThat(LateCharges.on(ask(ISLAND, SHOP, "02-28"), owed))
                .extracting(Assessment::id)
                .containsExactly("interest:january:1");
        assertThat(LateCharges.on(ask(ISLAND, SHOP, "03-28"), owed)).isEmpty();
        assertThat(amounts(LateCharges.on(ask(ISLAND, SHOP, "03-31"), owed))).containsExactly("10.00");
    }

    @Test
    void needlesCountsEachDayOnWhatWasUnpaidAndNeverOnLateCharges() {
        LateCharges.Owed late = new LateCharges.Owed("late", LateCharges.Kind.LATE_CHARGE, day("01-01"), money("500"));

        // 600 is paid on January 30: 5 days on 1,000 and 6 on 400, at 18% / 365, make 3.6493.
        Optional<Assessment> interest = LateCharges.withBill(
                ask(NEEDLES, HOME, "02-05"),
                day("01-05"),
                night -> List.of(late, night.isBefore(day("01-30")) ? JANUARY : bill("january", "01-25", "400")));

        assertThat(interest.orElseThrow().amount()).isEqualTo(money("3.65"));
        assertThat(interest.orElseThrow().steps()).hasSize(2);
    }

    @Test
    void aBillPaidOnItsDueDateBearsNoInterest() {
        assertThat(LateCharges.withBill(
                        ask(NEEDLES, HOME, "02-05"),
                        day("01-05"),
                        night -> night.isBefore(day("01-25")) ? List.of(JANUARY) : List.of()))
                .isEmpty();
        assertThat(LateCharges.postWithBills(book(NEEDLES))).isTrue();
        assertThat(LateCharges.postWithBills(book(ISLAND))).isFalse();
    }

    private static LateCharges.Owed bill(String id, String due, String unpaid) {
        return new LateCharges.Owed(id, LateCharges.Kind.BILL, day(due), money(unpaid));
    }
}
