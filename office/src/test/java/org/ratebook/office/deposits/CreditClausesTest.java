package org.ratebook.office.deposits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.terms.CreditThreshold;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.beans.factory.annotation.Autowired;

/** Whom each book serves, who needs no deposit, and what a record does to one. */
class CreditClausesTest extends DepositStory {
    private static final String FIGURES = "average-bill=100 highest-bill=100 highest-summer-bill=100 earlier-bill=100";

    @Autowired
    StaffMarks marks;

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, false-information=3.A unsafe-premises=11.D detrimental-equipment=11.E shared-meter=18.A resells=18.E resells=18.F outside-service-area=19",
        "victorville-gas, false-information=3.A unsafe-premises=11.D detrimental-equipment=11.E shared-meter=18.A resells=18.E resells=18.F",
        "vernon-gas, other-source=2.2 other-source=12.E.4 unsafe-premises=11.C detrimental-equipment=11.D false-information=11.E shared-meter=16.A resells=16.C",
        "island-energy-gas, outside-service-area=Information other-source=2.A false-information=3.E false-information=11.E unsafe-premises=11.C detrimental-equipment=11.G shared-meter=19.A",
        "needles-electric, owes-city=2.3.1 unsafe-premises=2.3.2 deposit-refused=2.3.3 violates-schedule=2.3.4 works-not-provided=2.3.5 false-information=2.3.6 already-served=2.3.7 housemate-owes=2.3.8 prior-customer-stays=2.3.9 permits-lacking=2.3.10 resells=6.5"
    })
    void anApplicantIsRefusedOnEachOfTheBooksGrounds(String book, String grounds) {
        assertThat(assess(book, AccountClass.COMMERCIAL, "").mayServe().allowed())
                .isTrue();
        assertThat(assess(book, AccountClass.RESIDENTIAL, "").mayServe().allowed())
                .isEqualTo(!book.equals(VICTORVILLE));
        for (String ground : grounds.split(" ", -1)) {
            String[] pair = ground.split("=", 2);
            assertThat(assess(book, AccountClass.COMMERCIAL, pair[0] + "=true")
                            .mayServe()
                            .objections())
                    .singleElement()
                    .satisfies(objection -> assertThat(objection.clause()).contains(pair[1]));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            victorville-electric | COMMERCIAL  | credit-accepted                         |
            victorville-gas      | COMMERCIAL  | credit-accepted                         |
            vernon-gas           | COMMERCIAL  | owns-premises guarantor credit-accepted |
            island-energy-gas    | COMMERCIAL  | owns-premises guarantor                 | owns-premises=true owes-other-utility=true
            needles-electric     | RESIDENTIAL | credit-letter guarantor                 | credit-letter=true owes-other-utility=true
            needles-electric     | COMMERCIAL  | credit-letter                           | guarantor=true
            needles-electric     | COMMERCIAL  | credit-letter                           | credit-letter=true average-bill=20000.01
            """)
    void creditIsEstablishedInEachWayThatTheBookAllows(
            String book, AccountClass accountClass, String ways, String notEnough) {
        assertThat(ways.split(" "))
                .allMatch(way -> assess(book, accountClass, way + "=true").established());
        assertThat(assess(book, accountClass, notEnough == null ? "" : notEnough)
                        .established())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, Certificate of deposit, highest-bill=100, true",
        "victorville-gas, Irrevocable standby letter of credit, highest-bill=100, true",
        "victorville-gas, Bond, highest-bill=100, false",
        "island-energy-gas, Bond, highest-bill=100, true",
        "needles-electric, Surety bond, highest-summer-bill=100 average-bill=20000, true",
        "needles-electric, Irrevocable letter of credit, highest-summer-bill=30000 average-bill=20000.01, false"
    })
    void aBusinessMayGiveTheBooksSecurityInPlaceOfCashUnlessItIsALargeNeedlesUser(
            String book, String form, String answers, boolean accepted) {
        serve(book, AccountClass.COMMERCIAL, "2024-01-01");
        long id = ask("2024-01-01", answers).id();
        var security = new NewSecurity(form, "S-1", null);

        if (accepted) {
            deposits.secure(id, security, day("2024-01-02"));
            assertThat(newest().state()).isEqualTo(DepositState.HELD);
        } else {
            assertThatThrownBy(() -> deposits.secure(id, security, day("2024-01-02")))
                    .isInstanceOf(Refusal.class);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, true", "3, false"})
    void vernonAllowsTwoLateBillsInAYearForCreditAndForReturningAPrepayment(int late, boolean good) {
        serve(VERNON);
        hold("2024-01-01", "average-bill=50");
        for (int month = 2; month < 2 + late; month++) {
            bill("2024-0" + month + "-01", 50);
            pay("2024-0" + month + "-22", "50");
        }

        assertThat(again(VERNON, "2025-01-01")).isEqualTo(good);
        stepsOn("2025-01-01");
        assertThat(states()).containsExactly(good ? "returned 100.00" : "held 100.00");
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, 1, true, returned",
        "victorville-electric, 2, false, held",
        "victorville-gas, 1, true, held",
        "victorville-gas, 2, false, held"
    })
    void victorvilleAllowsOneFinalNoticeForCreditButReturnsAGasDepositOnlyWithNone(
            String book, int notices, boolean credit, String state) {
        importText("values", "book,name,from,value\nvictorville-gas,commodity,2024-03-01,0.50\n");
        serve(book);
        hold("2024-01-01", "highest-bill=500");
        payAfterAFinalNotice("2024-02-01", "2024-02-21", "2024-03-06");
        if (notices == 2) {
            payAfterAFinalNotice("2024-04-01", "2024-04-21", "2024-05-06");
        }

        assertThat(notices()).filteredOn(notice -> notice.endsWith("final")).hasSize(notices);
        assertThat(again(book, "2025-01-01")).isEqualTo(credit);
        stepsOn("2025-01-01");
        assertThat(states()).containsExactly(state + " 1000.00");
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, 2025-01-31, true",
        "victorville-electric, 2025-02-01, false",
        "victorville-gas, 2025-02-01, false"
    })
    void aVictorvilleClosingBillMustBePaidInThirtyDaysAndCreditLastsTwoYears(String book, String paid, boolean credit) {
        for (int month = 3; month <= 12; month++) {
            importText(
                    "values", "book,name,from,value\nvictorville-gas,commodity,2024-%02d-01,0.50\n".formatted(month));
        }
        serve(book);
        pay(paid, moveOut("2025-01-01", 0).total().toString());

        assertThat(again(book, "2026-12-31")).isEqualTo(credit);
        assertThat(again(book, "2027-01-02")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"84.01, 0", "84.00, 1"})
    void victorvillesGasKeepsARemainderUnderFiveDollars(String otherCharges, int refunds) {
        serve(VICTORVILLE_GAS);
        hold("2024-01-01", "highest-bill=10");
        ledger.charge(account.id(), day("2024-01-15"), EntryKind.FEE, Money.of(otherCharges), "Visit", null, "visit");

        assertThat(moveOut("2024-02-01", 0).total()).hasToString("11.00");
        stepsOn("2024-02-01");
        assertThat(posted("refund")).hasSize(refunds);
        assertThat(balance()).isEqualTo("0.00");
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, COMMERCIAL, CREDIT_RISK, 1",
        "victorville-gas, COMMERCIAL, CREDIT_RISK, 1",
        "island-energy-gas, COMMERCIAL, CREDIT_RISK, 1",
        "needles-electric, COMMERCIAL, CREDIT_RISK, 1",
        "needles-electric, RESIDENTIAL, CREDIT_RISK, 0",
        "needles-electric, RESIDENTIAL, BANKRUPTCY, 1"
    })
    void aChangeInCreditMayCostADepositButAtANeedlesHomeOnlyBankruptcyDoes(
            String book, AccountClass accountClass, CreditThreshold.Mark mark, int proposed) {
        serve(book, accountClass, "2024-01-01");
        mark(mark, "2024-01-05");

        assertThat(states()).hasSize(proposed).allMatch(state -> state.startsWith("proposed"));
    }

    @Test
    void aNeedlesBusinessThatFailsItsReviewAtTwoYearsWaitsForTheNextYears() {
        serve(NEEDLES, AccountClass.COMMERCIAL, "2024-01-01");
        hold("2024-01-10", "highest-summer-bill=80");
        mark(CreditThreshold.Mark.CREDIT_RISK, "2025-03-01");

        List.of("2026-01-10", "2026-06-01", "2027-01-09").forEach(this::stepsOn);
        assertThat(states()).startsWith("held 200.00");
        stepsOn("2027-01-10");
        assertThat(states()).startsWith("returned 200.00");
    }

    @Test
    void twoLateNoticesAfterANeedlesDepositWentBackCallForAnother() {
        serve(NEEDLES);
        importText("deposits", "account,amount,since\n1001,150,2023-01-15\n");
        stepsOn("2024-01-15");
        assertThat(states()).containsExactly("returned 150.00");

        bill("2024-02-01", 2400);
        closeThrough("2024-02-21");
        pay("2024-02-22", "100");
        bill("2024-03-01", 900);
        closeThrough("2024-03-22");

        assertThat(states()).as("twice $250").containsExactly("returned 150.00", "due 500.00");
    }

    private void payAfterAFinalNotice(String billed, String pastDue, String paid) {
        bill(billed, 0);
        closeThrough(pastDue);
        closeThrough(paid);
        pay(paid, balance());
    }

    private void mark(CreditThreshold.Mark mark, String on) {
        marks.add(account.id(), new StaffMarks.NewMark(mark, day(on), "A credit report"), today(on));
    }

    /** Whether the account's record establishes credit for another service. */
    private boolean again(String book, String on) {
        return checks.assess(new Applicant(book, account.accountClass(), null, account.id(), figures(book)), day(on))
                .established();
    }

    private CreditDecision assess(String book, AccountClass accountClass, String answers) {
        Map<String, String> all = figures(book);
        all.putAll(answers(answers));
        return checks.assess(new Applicant(book, accountClass, null, null, all), day("2024-01-01"));
    }

    private Map<String, String> figures(String book) {
        Map<String, String> figures = new HashMap<>(answers(FIGURES));
        figures.keySet()
                .retainAll(checks.questions(office().get(TariffLibrary.class).book(book))
                        .keySet());
        return figures;
    }
}
