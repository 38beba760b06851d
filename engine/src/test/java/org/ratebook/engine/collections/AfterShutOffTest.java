package org.ratebook.engine.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.engine.testing.Books.HOME;
import static org.ratebook.engine.testing.Books.ISLAND;
import static org.ratebook.engine.testing.Books.NEEDLES;
import static org.ratebook.engine.testing.Books.SHOP;
import static org.ratebook.engine.testing.Books.VERNON;
import static org.ratebook.engine.testing.Books.amounts;
import static org.ratebook.engine.testing.Books.ask;
import static org.ratebook.engine.testing.Books.clauses;
import static org.ratebook.engine.testing.Books.day;
import static org.ratebook.engine.testing.Books.inputs;
import static org.ratebook.engine.testing.Books.money;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Deadline;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.terms.Provision;

class AfterShutOffTest {

    private static final BadDebtRules.UnpaidDebt UNPAID_FINAL_BILL =
            new BadDebtRules.UnpaidDebt(true, true, false, false);

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, non-payment, , , 420.01, 0.00",
        "victorville-gas, danger, , , 20.00, 0.00",
        "vernon-gas, non-payment, , reconnection-fee=30, 430.01, 0.00",
        "island-energy-gas, non-payment, , away-from-meter=true, 650.01, 0.00",
        "island-energy-gas, danger, , , 0.00, 0.00",
        "needles-electric, non-payment, , establishment-fee=12, 200.01, 200.00",
        "needles-electric, non-payment, 2025-03-02, establishment-fee=12, 400.01, 0.00",
        "needles-electric, non-payment, 2025-03-01, establishment-fee=12 away-from-meter=true, 250.01, 200.00"
    })
    void restoringTakesTheBooksShareOfArrearsAndItsFees(
            String book, String ground, String planBroken, String given, String first, String onPlan) {
        Restoration terms = Restoration.after(
                ask(book, SHOP, "03-02").withInputs(inputs(given)),
                new Restoration.ShutOff(
                        ground, money("400.01"), planBroken == null ? null : day(planBroken), false, 1));

        assertThat(terms.payFirst()).isEqualTo(money(first));
        assertThat(terms.arrearsOnPlan()).isEqualTo(money(onPlan));
    }

    @Test
    void needlesBillsEstablishmentLaterAndWantsANewDepositAfterAFinalBill() {
        Restoration terms = Restoration.after(
                ask(NEEDLES, HOME, "03-02").withInputs(inputs("establishment-fee=12")),
                new Restoration.ShutOff("non-payment", money("100"), null, true, 1));

        assertThat(amounts(terms.feesLater())).containsExactly("12.00");
        assertThat(terms.deposit()).extracting(Provision::clause).containsExactly("Section 4.7.2");
    }

    @Test
    void aThirdCurtailmentViolationCostsAThousandAndAFourthEndsService() {
        RuleContext context = ask(NEEDLES, SHOP, "03-02").withInputs(inputs("establishment-fee=12"));
        Restoration third =
                Restoration.after(context, new Restoration.ShutOff("curtailment", Money.ZERO, null, false, 3));
        Restoration fourth =
                Restoration.after(context, new Restoration.ShutOff("curtailment", Money.ZERO, null, false, 4));

        assertThat(third.payFirst()).isEqualTo(money("1000"));
        assertThat(clauses(fourth.verdict().objections())).containsExactly("Section 11");
    }

    @Test
    void aWrongfulShutOffIsRestoredFree() {
        assertThat(Restoration.afterWrongfulShutOff(ask(VERNON, SHOP, "03-02")).payFirst())
                .isEqualTo(Money.ZERO);
        assertThat(Restoration.afterWrongfulShutOff(ask(ISLAND, HOME, "03-02")).clause())
                .isEqualTo("Rule 11.B; Public Utilities Code 10010.1");
    }

    @ParameterizedTest
    @CsvSource({
        "vernon-gas, check, 2025-03-03, 09-01, false",
        "vernon-gas, check, 2025-03-03, 09-02, true",
        "vernon-gas, check, 2025-03-02, 03-03, true",
        "vernon-gas, cash, 2025-03-03, 03-03, true",
        "needles-electric, check, 2025-03-03, 03-03, true"
    })
    void aSecondReturnedCheckInTwelveMonthsBarsChecksAtVernonForSix(
            String book, String method, String earlier, String on, boolean allowed) {
        Verdict verdict = ReturnedPayments.mayPayBy(ask(book, SHOP, on), method, List.of(day(earlier), day("03-02")));

        assertThat(verdict.allowed()).isEqualTo(allowed);
    }

    @Test
    void aReturnedPaymentCostsMoreTheSecondTimeAtNeedles() {
        assertThat(amounts(ReturnedPayments.fees(ask(NEEDLES, HOME, "03-02"), 0)))
                .containsExactly("25.00");
        assertThat(amounts(ReturnedPayments.fees(ask(NEEDLES, HOME, "03-02"), 1)))
                .containsExactly("35.00");
    }

    @Test
    void aDebtMovesOnlyToTheSameCustomerAndNotOnceArranged() {
        RuleContext home = ask(NEEDLES, HOME, "03-02");
        BadDebtRules.Target own = new BadDebtRules.Target(SHOP, true, true);

        assertThat(BadDebtRules.mayTransfer(home, UNPAID_FINAL_BILL, own).allowed())
                .isTrue();
        assertThat(BadDebtRules.mayTransfer(home, new BadDebtRules.UnpaidDebt(true, true, true, false), own)
                        .allowed())
                .isFalse();
        assertThat(clauses(BadDebtRules.mayTransfer(home, UNPAID_FINAL_BILL, new BadDebtRules.Target(HOME, false, true))
                        .objections()))
                .contains("Public Utilities Code 10009.6");
    }

    @Test
    void finalBillsGoToTheAgencyEverySixMonths() {
        RuleContext context = ask(NEEDLES, HOME, "03-02");

        assertThat(BadDebtRules.mayRefer(context, UNPAID_FINAL_BILL).allowed()).isTrue();
        assertThat(BadDebtRules.mayRefer(context, new BadDebtRules.UnpaidDebt(true, false, false, false))
                        .allowed())
                .isFalse();
        assertThat(BadDebtRules.nextReferrals(context, day("01-15")))
                .map(Deadline::day)
                .contains(day("07-15"));
        assertThat(BadDebtRules.nextReferrals(ask(VERNON, SHOP, "03-02"), day("01-15")))
                .isEmpty();
    }
}
