package org.ratebook.engine.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.engine.collections.ShutOffFacts.DisputedSum.UNAFFORDABLE;
import static org.ratebook.engine.collections.ShutOffFacts.DisputedSum.WITHHELD;
import static org.ratebook.engine.testing.Books.HOME;
import static org.ratebook.engine.testing.Books.ISLAND;
import static org.ratebook.engine.testing.Books.NEEDLES;
import static org.ratebook.engine.testing.Books.SHOP;
import static org.ratebook.engine.testing.Books.VERNON;
import static org.ratebook.engine.testing.Books.VICTORVILLE;
import static org.ratebook.engine.testing.Books.VICTORVILLE_GAS;
import static org.ratebook.engine.testing.Books.clauses;
import static org.ratebook.engine.testing.Books.day;
import static org.ratebook.engine.testing.Books.money;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.terms.Provision;
import org.ratebook.engine.testing.Story;

class ShutOffGuardTest {

    private static final String STATE_PROTECTIONS = "Public Utilities Code 10010";

    @Test
    void everyObjectionIsListedWithItsClause() {
        ShutOffVerdict verdict = new Story(VICTORVILLE, SHOP).guard("01-31");

        assertThat(clauses(verdict.objections()))
                .containsExactly("Rule 11.B", "Rule 11.C.1", "Rule 11.C.6", "Public Utilities Code 10011");
        assertThat(verdict.firstLawfulDay()).isNull();
        assertThat(verdict.expectedDay()).isEqualTo(day("02-17"));
        assertThatThrownBy(verdict::require).isInstanceOf(Refusal.class).hasMessageContaining("a Saturday");
    }

    @Test
    void nothingOwedIsAnObjection() {
        Story story = new Story(VERNON, SHOP).through("02-09");
        story.debts.clear();

        assertThat(story.guard("02-09").objections())
                .extracting(Objection::says)
                .containsExactly("Nothing is owed");
    }

    @ParameterizedTest
    @CsvSource({
        "vernon-gas, 02-12, 02-12",
        "vernon-gas, 02-13, 02-17",
        "island-energy-gas, 02-13, 02-13",
        "island-energy-gas, 02-14, 02-17",
        "needles-electric, 07-03, 07-06"
    })
    void weekendsHolidaysAndClosedDaysAreWaitedOut(String book, String asked, String first) {
        assertThat(new Story(book, SHOP).through("02-28").guard(asked).firstLawfulDay())
                .isEqualTo(day(first));
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, 01-20, false",
        "victorville-electric, 01-21, true",
        "victorville-gas, 01-20, false"
    })
    void aDisputeWithinTenBusinessDaysKeepsABusinessOn(String book, String raised, boolean allowed) {
        Story story = new Story(book, SHOP).through("02-10");
        story.disputes.add(new ShutOffFacts.Dispute("january", day("01-05"), day(raised), WITHHELD));

        assertThat(story.guard("02-10").allowed()).isEqualTo(allowed);
    }

    @Test
    void aDisputeStopsProtectingABusinessOnceALaterBillIsPastDue() {
        Story story = new Story(VICTORVILLE, SHOP).bill("february", "02-05", "200");
        story.disputes.add(new ShutOffFacts.Dispute("january", day("01-05"), day("01-06"), WITHHELD));

        assertThat(story.through("02-25").timeline()).isEqualTo("02-25 shut-off");
    }

    @ParameterizedTest
    @ValueSource(strings = {VICTORVILLE, VICTORVILLE_GAS, VERNON, NEEDLES, ISLAND})
    void anyOpenDisputeKeepsAHomeOn(String book) {
        Story story = new Story(book, HOME).through("03-02");
        assertThat(story.guard("03-02").allowed()).isTrue();

        story.disputes.add(new ShutOffFacts.Dispute("another", day("02-05"), day("03-02"), WITHHELD));
        assertThat(clauses(story.guard("03-02").objections())).contains(STATE_PROTECTIONS);
        assertThat(story.guard("03-02").expectedDay()).isNull();
    }

    @Test
    void islandKeepsABusinessOnOnlyIfItPaysInTrustOrCannotPay() {
        Story story = new Story(ISLAND, SHOP).through("02-11");
        story.disputes.add(new ShutOffFacts.Dispute("january", day("01-05"), day("02-10"), WITHHELD));
        assertThat(story.guard("02-11").allowed()).isTrue();

        story.disputes.set(0, new ShutOffFacts.Dispute("january", day("01-05"), day("02-10"), UNAFFORDABLE));
        assertThat(clauses(story.guard("02-11").objections())).containsExactly("Rule 10.A");
    }

    @Test
    void needlesLetsOneDisputedMonthBeWithheld() {
        Story story = new Story(NEEDLES, SHOP).bill("february", "02-05", "300").through("04-01");
        story.disputes.add(new ShutOffFacts.Dispute("january", day("01-05"), day("03-30"), WITHHELD));
        story.disputes.add(new ShutOffFacts.Dispute("february", day("02-05"), day("03-30"), WITHHELD));
        assertThat(story.guard("04-01").subjects()).containsExactly("january");

        story.debts.remove(0);
        assertThat(clauses(story.guard("04-01").objections())).startsWith("Section 8.5");
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, commercial, 03-02 broken-plan, 03-10",
        "victorville-gas, residential, 03-02 broken-plan, 03-10",
        "needles-electric, commercial, 02-09 shut-off, 03-02",
        "needles-electric, residential, 03-02 broken-plan, 03-05"
    })
    void aKeptPlanProtectsAndABrokenOneGetsTheBooksNotice(
            String book, String customerClass, String last, String first) {
        Story story = new Story(book, customerClass).through("02-25");
        story.plans.add(new ShutOffFacts.Plan(Set.of("january"), null));
        assertThat(story.guard("02-26").allowed()).isFalse();
        assertThat(story.guard("02-26").firstLawfulDay()).isNull();

        story.plans.set(0, new ShutOffFacts.Plan(Set.of("january"), day("03-02")));
        assertThat(story.through("03-02").timeline()).endsWith(last);
        assertThat(story.guard("03-02").firstLawfulDay()).isEqualTo(day(first));
    }

    @Test
    void whereABookHasNoShortNoticeABrokenPlanNeedsTheUsualOnesAgain() {
        Story story = new Story(ISLAND, SHOP).through("02-25");
        story.plans.add(new ShutOffFacts.Plan(Set.of("january"), day("03-02")));

        assertThat(story.through("03-31").timeline()).endsWith("02-06 final; 03-02 shut-off; 03-13 final");
        assertThat(story.guard("03-17", "broken-plan").firstLawfulDay()).isEqualTo(day("03-18"));
    }

    @Test
    void anExtensionHoldsBackNoticesAndEndsOnItsDay() {
        Story early = new Story(ISLAND, SHOP);
        early.extensions.add(new ShutOffFacts.Extension(Set.of("january"), day("02-01")));
        Story late = new Story(ISLAND, HOME).through("02-11");
        late.extensions.add(new ShutOffFacts.Extension(Set.of("january"), day("02-13")));

        assertThat(early.through("02-02").timeline()).isEqualTo("02-02 shut-off");
        assertThat(late.guard("02-11").firstLawfulDay()).isEqualTo(day("02-17"));
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, 2025-10-05, false, true",
        "victorville-electric, 2025-10-04, false, false",
        "victorville-gas, 2025-09-30, false, false",
        "vernon-gas, 2025-09-30, false, false",
        "vernon-gas, 2025-09-30, true, true",
        "island-energy-gas, 2025-01-01, false, true"
    })
    void aBackBillForMoreThanTheThreeMonthsBeforeItIsNoGroundUnlessTheCustomerCausedIt(
            String book, String from, boolean caused, boolean allowed) {
        Story story = new Story(book, SHOP);
        Debt.BackBill corrects = new Debt.BackBill(day(from), day("01-01"), caused);
        story.debts.set(
                0, new Debt("correction", day("01-05"), day("01-25"), money("900"), corrects, null, null, false));

        assertThat(story.through("03-02").guard("03-02").allowed()).isEqualTo(allowed);
    }

    @ParameterizedTest
    @CsvSource({
        "needles-electric, commercial, 01-29",
        "needles-electric, residential, 02-12",
        "vernon-gas, commercial, 02-09"
    })
    void aDishonoredCheckShortensTheNoticeOnlyForANeedlesBusiness(String book, String customerClass, String first) {
        Story story = new Story(book, customerClass);
        story.debts.set(
                0,
                new Debt("january", day("01-05"), day("01-26"), money("200"), null, day("01-27"), day("01-27"), false));

        assertThat(story.through("02-28").guard("02-28").allowed()).isFalse();
        assertThat(story.guard(day(first).minusDays(1).toString()).firstLawfulDay())
                .isEqualTo(day(first));
    }

    @Test
    void aPhysiciansCertificateProtectsOneWhoCannotPayAndAcceptsInstallments() {
        Story story = new Story(ISLAND, HOME, Circumstance.MEDICAL_CERTIFICATE, Circumstance.UNABLE_TO_PAY);
        assertThat(story.through("02-11").guard("02-11").allowed()).isTrue();

        story.circumstances.add(Circumstance.ACCEPTS_INSTALLMENTS);
        assertThat(clauses(story.guard("02-11").objections())).containsExactly(STATE_PROTECTIONS);
    }

    @Test
    void needlesGivesLifeSupportTenDaysToSignAndThenTwoDaysNotice() {
        Story story = new Story(NEEDLES, HOME, Circumstance.LIFE_SUPPORT, Circumstance.UNABLE_TO_PAY).through("03-31");

        assertThat(story.timeline()).contains("02-09 shut-off", "03-08 medical");
        assertThat(clauses(story.guard("03-06").objections())).contains("Sections 7.2.2 and 7.2.3");
        assertThat(story.guard("03-10").allowed()).isFalse();
        assertThat(story.guard("03-11").allowed()).isTrue();
    }

    @Test
    void needlesTakesThreeStepsFirstForTheOldAndVisitsInPerson() {
        Story story = new Story(NEEDLES, HOME).through("02-25");
        story.circumstances.addAll(List.of(Circumstance.OVER_65, Circumstance.THIRD_PARTY));
        assertThat(clauses(story.guard("02-25").objections()))
                .contains("Section 7.2.1(a)", "Section 7.2.1(b)", "Section 7.2.1(c)");

        assertThat(story.through("02-26").guard("02-27").allowed()).isTrue();
        assertThat(story.guard("02-27").duties()).extracting(Provision::clause).containsExactly("Section 7.3.2(g)");
    }

    @Test
    void aNeedlesHomeIsNotShutOffForABusinessDebt() {
        Story story = new Story(NEEDLES, HOME).through("02-25");
        story.debts.set(0, new Debt("january", day("01-05"), day("01-24"), money("200"), null, null, null, true));

        assertThat(clauses(story.guard("02-25").objections())).containsExactly("Section 4.2.2");
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, non-compliance, 01-17",
        "victorville-gas, violence, 01-17",
        "victorville-electric, credit, 01-20",
        "victorville-electric, danger, 01-11",
        "victorville-electric, detrimental, 01-17",
        "victorville-electric, false-application, 01-17",
        "victorville-electric, access, 01-17",
        "victorville-electric, temporary-misuse, 01-17",
        "victorville-electric, unsafe-equipment, 01-11",
        "victorville-electric, unauthorized-use, 01-11",
        "victorville-gas, detrimental, 01-17",
        "victorville-gas, false-application, 01-17",
        "victorville-gas, access, 01-17",
        "victorville-gas, temporary-misuse, 01-17",
        "victorville-gas, unsafe-equipment, 01-11",
        "victorville-gas, unauthorized-use, 01-11",
        "victorville-electric, violence, 01-17",
        "victorville-gas, non-compliance, 01-17",
        "victorville-gas, credit, 01-20",
        "victorville-gas, danger, 01-11",
        "vernon-gas, detrimental, 01-12",
        "vernon-gas, fraud, 01-11",
        "needles-electric, access, 01-27",
        "needles-electric, curtailment, 01-11",
        "island-energy-gas, non-compliance, 01-19"
    })
    void otherGroundsHaveTheirOwnNoticeAndOnlyDebtsWaitForAnOpenDay(String book, String ground, String first) {
        Story story = new Story(book, SHOP);
        assertThat(story.guard("01-11", ground).allowed()).isFalse();

        story.violations.add(new ShutOffFacts.Violation("found", ground, day("01-11"), null));
        assertThat(story.through("01-11").guard("01-11", ground).firstLawfulDay())
                .isEqualTo(day(first));

        story.violations.set(0, new ShutOffFacts.Violation("found", ground, day("01-11"), day(first)));
        assertThat(story.guard(first, ground).allowed()).isFalse();
    }

    @Test
    void aGroundThatTheBookLacksAndAMisspeltClassAreRefused() {
        assertThatThrownBy(() -> new Story(VERNON, SHOP).guard("02-09", "violence"))
                .hasMessageContaining("vernon-gas allows no shut-off on the ground 'violence'");
        assertThatThrownBy(() -> new Story(VERNON, "residental")).hasMessageContaining("Did you mean 'residential'?");
    }
}
