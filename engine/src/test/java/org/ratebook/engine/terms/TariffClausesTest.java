package org.ratebook.engine.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.engine.testing.Books.HOME;
import static org.ratebook.engine.testing.Books.ISLAND;
import static org.ratebook.engine.testing.Books.NEEDLES;
import static org.ratebook.engine.testing.Books.SHOP;
import static org.ratebook.engine.testing.Books.VERNON;
import static org.ratebook.engine.testing.Books.amounts;
import static org.ratebook.engine.testing.Books.ask;
import static org.ratebook.engine.testing.Books.book;
import static org.ratebook.engine.testing.Books.clauses;
import static org.ratebook.engine.testing.Books.day;
import static org.ratebook.engine.testing.Books.inputs;
import static org.ratebook.engine.testing.Books.money;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Money;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.collections.BadDebtRules;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.engine.collections.Notice;
import org.ratebook.engine.collections.Restoration;
import org.ratebook.engine.collections.ShutOffFacts;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.credit.CreditRules;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.schedules.Eligibility;
import org.ratebook.engine.testing.Books;
import org.ratebook.engine.testing.Story;

/** The fees, grounds and required statements of Vernon, Needles and Island Energy, row by row. */
class TariffClausesTest {

    @ParameterizedTest
    @CsvSource({
        "vernon-gas, damaged-meter, cost=640, 640",
        "needles-electric, establishment, establishment-fee=12, 12",
        "needles-electric, after-hours, after-hours-fee=45, 45",
        "needles-electric, damage, cost=310, 310",
        "island-energy-gas, credit-check, credit-check-cost=18, 18",
        "island-energy-gas, reconnection, , 15",
        "island-energy-gas, reconnection, after-hours=true, 30",
        "island-energy-gas, reconnection, away-from-meter=true, 250",
        "island-energy-gas, application, , 5000"
    })
    void feesAreAsPrinted(String book, String fee, String given, String amount) {
        assertThat(Fees.price(context(book, SHOP, given), fee).amount()).isEqualTo(money(amount));
    }

    @Test
    void needlesWaivesEstablishmentAfterRemovingFacilitiesWithoutNotice() {
        RuleContext usual = context(NEEDLES, HOME, "establishment-fee=12");
        RuleContext waived = context(NEEDLES, HOME, "establishment-fee=12 removed-without-notice=true");

        assertThat(amounts(Fees.on(usual, Fee.Occasion.ESTABLISHMENT))).containsExactly("12.00");
        assertThat(Fees.on(waived, Fee.Occasion.ESTABLISHMENT)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "vernon-gas, other-source, Rules 2.2 and 12.E.4",
        "vernon-gas, unsafe-premises, Rule 11.C.1",
        "vernon-gas, detrimental-equipment, Rule 11.D",
        "vernon-gas, false-information, Rule 11.E",
        "vernon-gas, shared-meter, Rule 16.A",
        "vernon-gas, resells, Rule 16.C",
        "needles-electric, owes-city, Section 2.3.1",
        "needles-electric, unsafe-premises, Section 2.3.2",
        "needles-electric, deposit-refused, Section 2.3.3",
        "needles-electric, violates-schedule, Section 2.3.4",
        "needles-electric, works-not-provided, Section 2.3.5",
        "needles-electric, false-information, Section 2.3.6",
        "needles-electric, already-served, Section 2.3.7",
        "needles-electric, housemate-owes, Section 2.3.8",
        "needles-electric, prior-customer-stays, Section 2.3.9",
        "needles-electric, permits-lacking, Section 2.3.10",
        "needles-electric, resells, Section 6.5.1",
        "island-energy-gas, outside-service-area, General Information 1",
        "island-energy-gas, other-source, Rule 2.A",
        "island-energy-gas, false-information, Rules 3.E and 11.E",
        "island-energy-gas, unsafe-premises, Rule 11.C.1",
        "island-energy-gas, detrimental-equipment, Rule 11.G",
        "island-energy-gas, shared-meter, Rule 19.A"
    })
    void anApplicantIsRefusedOnEachOfTheBooksGrounds(String book, String ground, String clause) {
        assertThat(clauses(CreditRules.mayServe(context(book, SHOP, ground + "=true"))
                        .objections()))
                .containsExactly(clause);
    }

    @ParameterizedTest
    @CsvSource({
        "vernon-gas, owns-premises, Rule 6.A.1",
        "vernon-gas, guarantor, Rule 6.A.2",
        "vernon-gas, credit-accepted, Rule 6.A.4",
        "needles-electric, credit-letter, Sections 2.4.1.2 and 2.5.1.2",
        "needles-electric, guarantor, Section 2.4.1.3",
        "island-energy-gas, owns-premises, Rule 6.A.1",
        "island-energy-gas, guarantor, Rule 6.A.3"
    })
    void creditIsEstablishedInEachWayThatTheBookAllows(String book, String way, String clause) {
        CreditRules.Decision decision =
                CreditRules.decide(context(book, HOME, way + "=true"), null, CreditRecord.CLEAN);

        assertThat(decision.established()).isTrue();
        assertThat(decision.clause()).isEqualTo(clause);
    }

    @ParameterizedTest
    @CsvSource({"residential, CREDIT_RISK, 0", "residential, BANKRUPTCY, 1", "commercial, CREDIT_RISK, 1"})
    void aCreditInvestigationCostsOnlyANeedlesBusinessADeposit(
            String customerClass, CreditThreshold.Mark mark, int calls) {
        CreditRecord record = new CreditRecord(List.of(new CreditRecord.Entry(mark, day("01-02"), null)));

        assertThat(Books.calls(context(NEEDLES, customerClass, null), record, null))
                .hasSize(calls);
    }

    /** Each is found, and any notice given, on Monday, January 12. */
    @ParameterizedTest
    @CsvSource({
        "vernon-gas, 01-12, danger fraud",
        "vernon-gas, 01-13, unsafe-equipment detrimental",
        "needles-electric, 01-12, danger unauthorized-use curtailment",
        "needles-electric, 01-28, credit prior-customer non-compliance access agency-order illegal-use prohibited-use",
        "island-energy-gas, 01-12, unsafe-equipment danger unauthorized-use fraud",
        "island-energy-gas, 01-20, credit non-compliance detrimental false-application access submetering"
    })
    void eachGroundWaitsForItsOwnNotice(String book, String firstLawfulDay, String grounds) {
        assertThat(grounds.split(" "))
                .allSatisfy(ground -> assertThat(
                                found(book, ground).guard("01-12", ground).firstLawfulDay())
                        .isEqualTo(day(firstLawfulDay)));
    }

    @Test
    void unsafeEquipmentAtIslandIsPostedAndClearedBeforeServiceReturns() {
        String ground = "unsafe-equipment";
        Restoration restoration = Restoration.after(
                context(ISLAND, SHOP, null), new Restoration.ShutOff(ground, Money.ZERO, null, false, 1));

        assertThat(found(ISLAND, ground).guard("01-12", ground).duties())
                .extracting(Provision::clause)
                .containsExactly("Rule 11.C.2");
        assertThat(restoration.conditions()).extracting(Provision::clause).contains("Rule 11.C.3");
    }

    @Test
    void aVernonShopIsProtectedOnlyForABillThatItPaysUnderProtest() {
        Story withheld = disputing(ShutOffFacts.DisputedSum.WITHHELD);
        Story paid = disputing(ShutOffFacts.DisputedSum.PAID);

        assertThat(withheld.through("02-23").guard("02-23").allowed()).isTrue();
        assertThat(clauses(paid.through("02-04").guard("02-04").objections())).contains("Rule 10.B.1");
        assertThat(paid.bill("february", "02-05", "200")
                        .through("03-23")
                        .guard("03-23")
                        .allowed())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"vernon-gas", "island-energy-gas"})
    void aDebtFollowsTheCustomerToAnotherGasService(String book) {
        RuleContext context = context(book, SHOP, null);
        BadDebtRules.UnpaidDebt debt = new BadDebtRules.UnpaidDebt(true, true, false, false);

        assertThat(BadDebtRules.mayTransfer(context, debt, new BadDebtRules.Target(SHOP, true, true))
                        .allowed())
                .isTrue();
        assertThat(BadDebtRules.mayTransfer(context, debt, new BadDebtRules.Target(SHOP, false, true))
                        .allowed())
                .isFalse();
    }

    @Test
    void vernonsFinalNoticeSaysHowToPayUnderProtest() {
        assertThat(words(VERNON, new Story(VERNON, SHOP), "shut-off"))
                .contains("late fee", "under protest", "Gas System Manager", "City Council", "(213) 583-8811")
                .contains("Monday to Thursday", "reconnection charge");
    }

    @Test
    void theUsersOfANeedlesMasterMeterAreToldThatTheyMayTakeOver() {
        assertThat(words(NEEDLES, new Story(NEEDLES, SHOP, Circumstance.MASTER_METER), "tenants"))
                .contains("without paying what is due", "at your cost");
    }

    @Test
    void aVernonApplicationAndContractAreSubjectToTheRules() {
        assertThat(book(VERNON).applications().statements())
                .anySatisfy(statement ->
                        assertThat(statement.text().toString()).contains("rules and regulations", "Council"));
        assertThat(book(VERNON).works().values())
                .allSatisfy(work -> assertThat(work.parts()).contains("contract"));
    }

    @ParameterizedTest
    @CsvSource({
        "needles-electric, rate-two, dwelling-units=1, 1",
        "needles-electric, rate-two, dwelling-units=2, 0",
        "island-energy-gas, gs-1, delivery-inches=14, 1",
        "island-energy-gas, gs-1, delivery-inches=55, 0",
        "island-energy-gas, gs-2, delivery-inches=55, 1"
    })
    void aHomeStaysOnTheGeneralScheduleIfItsApplicationWouldBeGivenIt(
            String book, String schedule, String given, int crossed) {
        assertThat(Eligibility.crossed(context(book, HOME, given), schedule, List.of()))
                .hasSize(crossed);
    }

    private static Story found(String book, String ground) {
        Story story = new Story(book, SHOP).through("01-11");
        story.violations.add(new ShutOffFacts.Violation("found", ground, day("01-12"), null));
        return story.through("01-12");
    }

    private static Story disputing(ShutOffFacts.DisputedSum payment) {
        Story story = new Story(VERNON, SHOP);
        story.disputes.add(new ShutOffFacts.Dispute("january", day("01-05"), day("01-06"), payment));
        return story;
    }

    private static String words(String book, Story story, String kind) {
        Notice notice = story.through("02-28").notices.stream()
                .filter(given -> given.given().kind().equals(kind))
                .findFirst()
                .orElseThrow();
        return notice.text(book(book), "A shop", "1 Main St").stream()
                .map(Paragraph::text)
                .collect(Collectors.joining(" "));
    }

    private static RuleContext context(String book, String customerClass, String given) {
        return ask(book, customerClass, "01-05").withInputs(inputs(given));
    }
}
