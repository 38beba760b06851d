package org.ratebook.engine.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.engine.testing.Books.SHOP;
import static org.ratebook.engine.testing.Books.VICTORVILLE;
import static org.ratebook.engine.testing.Books.VICTORVILLE_GAS;
import static org.ratebook.engine.testing.Books.ask;
import static org.ratebook.engine.testing.Books.clauses;
import static org.ratebook.engine.testing.Books.inputs;
import static org.ratebook.engine.testing.Books.money;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.credit.CreditRules;
import org.ratebook.engine.credit.DepositRules;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.engine.testing.Books;
import org.ratebook.engine.testing.Story;

/** The fees, grounds for refusal and required statements of Victorville's two books, row by row. */
class VictorvilleRulesTest {

    @ParameterizedTest
    @CsvSource({
        "service-connection, , 39",
        "service-connection, after-hours=true, 40",
        "service-connection, crews-booked=true, 40",
        "fund-verification, fund-verification-fee=4, 4",
        "manual-read, time-and-material=55, 55",
        "collection, , 7",
        "field-notice, , 10",
        "reconnection, , 20",
        "reconnection, same-day=true, 40",
        "reconnection, crews-booked=true, 40",
        "reconnection, underground-or-pole=true time-and-material=310, 310",
        "investigation, investigation-cost=69, 70",
        "investigation, investigation-cost=71, 71",
        "equipment-damage, cost=400, 400",
        "steel-ring, , 12",
        "aluminum-ring, , 3",
        "damaged-meter, , 80",
        "damaged-meter, after-hours=true, 120",
        "damaged-demand-meter, , 215",
        "damaged-demand-meter, after-hours=true, 255",
        "interconnection, , 1200",
        "access-request, city-labor=200 other-costs=50, 280",
        "plan-check, cost=600, 600",
        "assignment, , 300"
    })
    void electricFeesAreAsPrinted(String fee, String given, String amount) {
        assertThat(Fees.price(shop(VICTORVILLE, given), fee).amount()).isEqualTo(money(amount));
    }

    @ParameterizedTest
    @CsvSource({
        "service-charge, , 39",
        "service-charge, after-hours=true, 40",
        "service-charge, crews-booked=true, 40",
        "collection, , 7",
        "reconnection, , 20",
        "reconnection, same-day=true, 40",
        "reconnection, crews-booked=true, 40",
        "reconnection, underground=true time-and-material=310, 310",
        "investigation, , 70",
        "meter-repair, time-and-material=140, 140",
        "meter-test, time-and-material=80, 80",
        "laboratory-test, cost=450, 450",
        "redesign, cost=900, 900",
        "access-request, city-labor=200 other-costs=50, 280",
        "plan-check, cost=600, 600",
        "reproduction, cost=12, 12",
        "assignment, cost=275, 275"
    })
    void gasFeesAreAsPrinted(String fee, String given, String amount) {
        assertThat(Fees.price(shop(VICTORVILLE_GAS, given), fee).amount()).isEqualTo(money(amount));
    }

    @Test
    void serviceThroughASubmeterHasNoConnectionCharge() {
        assertThat(Fees.on(shop(VICTORVILLE, "submetered=true"), Fee.Occasion.ESTABLISHMENT))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "false-information, Rule 3.A",
        "unsafe-premises, Rules 3.A and 11.D",
        "detrimental-equipment, Rule 11.E",
        "shared-meter, Rule 18.A",
        "resells, Rules 18.E and 18.F"
    })
    void anApplicantIsRefusedOnEachGround(String ground, String clause) {
        assertThat(clauses(CreditRules.mayServe(shop(VICTORVILLE, ground + "=true"))
                        .objections()))
                .containsExactly(clause);
        assertThat(clauses(CreditRules.mayServe(shop(VICTORVILLE_GAS, ground + "=true"))
                        .objections()))
                .containsExactly(clause);
    }

    @Test
    void onlyBusinessesInTheTwoAreasGetElectricity() {
        assertThat(CreditRules.mayServe(shop(VICTORVILLE, null)).allowed()).isTrue();
        assertThat(clauses(CreditRules.mayServe(shop(VICTORVILLE, "outside-service-area=true"))
                        .objections()))
                .containsExactly("Rule 19");
        assertThat(clauses(CreditRules.mayServe(ask(VICTORVILLE, Books.HOME, "01-05"))
                        .objections()))
                .containsExactly("Rule 19");
    }

    @ParameterizedTest
    @ValueSource(strings = {VICTORVILLE, VICTORVILLE_GAS})
    void aFinalNoticeGivesItsDeadlineAndWarnings(String book) {
        Story story = new Story(book, SHOP).through("01-25");

        assertThat(words(story.give("02-09", "final", Delivery.MAIL).text(Books.book(book), "A shop", "1 Main St")))
                .contains(
                        "last notice",
                        "5:00 p.m. on February 11, 2026",
                        "reconnection charge",
                        "deposit",
                        "misdemeanor");
    }

    @Test
    void anElectricDepositsReceiptSaysWhenItGoesBack() {
        assertThat(words(DepositRules.receipt(shop(VICTORVILLE, null))))
                .contains("service ends", "twelve months", "refund check");
    }

    private static String words(List<Paragraph> paragraphs) {
        return paragraphs.stream().map(Paragraph::text).collect(Collectors.joining(" "));
    }

    private static RuleContext shop(String book, String given) {
        return ask(book, SHOP, "01-05").withInputs(inputs(given));
    }
}
