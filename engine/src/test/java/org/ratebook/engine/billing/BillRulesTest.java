package org.ratebook.engine.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.terms.BillingTerms;
import org.ratebook.engine.terms.Fee;

class BillRulesTest {

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, commercial, MONTHLY, 01-24",
        "victorville-gas, commercial, MONTHLY, 01-24",
        "vernon-gas, commercial, MONTHLY, 01-25",
        "vernon-gas, commercial, WEEKLY, 01-10",
        "needles-electric, residential, MONTHLY, 01-24",
        "island-energy-gas, residential, EVERY_OTHER_MONTH, 01-25",
        "island-energy-gas, municipal, MONTHLY, 01-30",
        "island-energy-gas, state, MONTHLY, 02-24"
    })
    void dueDatesDoNotRollOverWeekends(
            String book, String customerClass, BillingTerms.Frequency frequency, String due) {
        assertThat(BillRules.due(ask(book, customerClass, "01-05"), frequency).day())
                .isEqualTo(day(due));
    }

    @Test
    void aFrequencyThatTheBookLacksIsRefused() {
        assertThatThrownBy(() -> BillRules.due(ask(NEEDLES, HOME, "01-05"), BillingTerms.Frequency.WEEKLY))
                .hasMessageContaining("does not allow bills weekly");
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, 01-16, 01-18",
        "victorville-electric, 01-30, 01-30",
        "victorville-gas, 01-16, 01-21",
        "needles-electric, 01-16, 01-21",
        "island-energy-gas, 01-16, 01-18",
        "vernon-gas, 01-16, 01-16"
    })
    void noticeToStopOnTheFridayBeforeAHolidayLeavesTheBooksDaysOfLiability(String book, String asked, String until) {
        assertThat(BillRules.liableUntil(ask(book, SHOP, "01-16"), day(asked)).day())
                .isEqualTo(day(until));
    }

    @Test
    void aPostmarkCountsAtIslandButNotAtVernon() {
        assertThat(BillRules.postmarkCounts(book(ISLAND))).isTrue();
        assertThat(BillRules.postmarkCounts(book(VERNON))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, (760) 243-6340",
        "victorville-gas, 10 business days",
        "vernon-gas, 4305 Santa Fe Avenue",
        "needles-electric, 18% a year",
        "island-energy-gas, PO Box 2001"
    })
    void everyBillCarriesItsBooksStatements(String book, String fact) {
        String text = BillRules.statements(ask(book, SHOP, "01-05"), day("01-24")).stream()
                .map(Paragraph::text)
                .collect(Collectors.joining(" "));

        assertThat(text).contains(fact, "January 24, 2026").doesNotContain("{");
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, ESTABLISHMENT, , 39.00",
        "victorville-gas, ESTABLISHMENT, after-hours=true, 40.00",
        "victorville-electric, RECONNECTION, , 20.00",
        "victorville-electric, RECONNECTION, same-day=true, 40.00",
        "victorville-gas, RECONNECTION, underground=true time-and-material=312.40, 312.40",
        "victorville-electric, COLLECTION_VISIT, , ''",
        "victorville-electric, COLLECTION_VISIT, collected=true, 7.00",
        "victorville-gas, UNAUTHORIZED_USE, investigation-cost=69, 70.00",
        "victorville-gas, UNAUTHORIZED_USE, investigation-cost=71, 71.00",
        "vernon-gas, ESTABLISHMENT, , ''",
        "vernon-gas, RECONNECTION, reconnection-fee=30 rush-reconnection-fee=45 same-day=true, 30.00 45.00",
        "needles-electric, ESTABLISHMENT, establishment-fee=12, 12.00",
        "needles-electric, RECONNECTION, establishment-fee=12 away-from-meter=true, 12.00 50.00",
        "island-energy-gas, ESTABLISHMENT, , 15.00",
        "island-energy-gas, ESTABLISHMENT, short-notice=true, 30.00",
        "island-energy-gas, ESTABLISHMENT, short-notice=true after-hours=true, 60.00",
        "island-energy-gas, RECONNECTION, , 15.00",
        "island-energy-gas, RECONNECTION, away-from-meter=true after-hours=true, 500.00",
        "island-energy-gas, COLLECTION_VISIT, , 25.00"
    })
    void anEventCostsTheFeesOfItsBook(String book, Fee.Occasion occasion, String given, String fees) {
        RuleContext context = ask(book, SHOP, "01-05").withInputs(inputs(given));

        assertThat(String.join(" ", amounts(Fees.on(context, occasion)))).isEqualTo(fees);
    }

    @Test
    void aFeeThatTheTariffDoesNotPriceIsRefusedByName() {
        assertThatThrownBy(() -> Fees.on(ask(NEEDLES, HOME, "01-05"), Fee.Occasion.ESTABLISHMENT))
                .hasMessageContaining("'establishment-fee'");
    }

    @Test
    void staffAreAskedOnlyWhatAFeeDependsOn() {
        RuleContext access = ask(VICTORVILLE, SHOP, "01-05").withInputs(inputs("city-labor=200 other-costs=50"));

        assertThat(Fees.questions(book(ISLAND), Fee.Occasion.ESTABLISHMENT))
                .containsOnlyKeys("after-hours", "short-notice");
        assertThat(Fees.questions(book(ISLAND), "labor")).containsOnlyKeys("hours", "after-hours", "other-costs");
        assertThat(Fees.price(access, "access-request").amount()).isEqualTo(money("280"));
    }
}
