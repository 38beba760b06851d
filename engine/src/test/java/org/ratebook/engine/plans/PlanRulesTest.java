package org.ratebook.engine.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.engine.testing.Books.HOME;
import static org.ratebook.engine.testing.Books.NEEDLES;
import static org.ratebook.engine.testing.Books.VERNON;
import static org.ratebook.engine.testing.Books.ask;
import static org.ratebook.engine.testing.Books.day;
import static org.ratebook.engine.testing.Books.money;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;

class PlanRulesTest {

    @ParameterizedTest
    @CsvSource({
        "needles-electric, 5, , false",
        "needles-electric, 6, , true",
        "needles-electric, 12, , true",
        "needles-electric, 13, , false",
        "needles-electric, 6, 2025-03-02, false",
        "needles-electric, 6, 2025-03-01, true",
        "victorville-gas, 2, 03-01, true"
    })
    void needlesOffersSixToTwelveMonthsButNotWithinAYearOfADefault(
            String book, int months, String broken, boolean allowed) {
        Verdict verdict = PlanRules.mayOffer(ask(book, HOME, "03-02"), months, broken == null ? null : day(broken));

        assertThat(verdict.allowed()).isEqualTo(allowed);
    }

    @Test
    void installmentsAreEqualWithTheOddCentsLastAndKeepTheirDayOfTheMonth() {
        assertThat(PlanRules.installments(money("100"), 3, day("01-31")))
                .containsExactly(sum("01-31", "33.33"), sum("02-28", "33.33"), sum("03-31", "33.34"));
    }

    @ParameterizedTest
    @CsvSource({
        "10-01, 2025-10-01, 0, false, false, true",
        "09-30, 2024-10-01, 0, false, false, false",
        "11-01, 2024-10-01, 0, false, false, false",
        "10-01, 2025-10-02, 0, false, false, false",
        "10-31, 2024-10-01, 0.01, false, false, false",
        "10-31, 2024-10-01, 0, true, false, false",
        "10-31, 2024-10-01, 0, false, true, false"
    })
    void budgetBillingIsJoinedInOctoberAfterAYearWithNoBalancePlanOrSolar(
            String on, String since, String balance, boolean onPlan, boolean solar, boolean allowed) {
        BudgetBilling.Applicant applicant =
                new BudgetBilling.Applicant(day(since), money(balance), onPlan, solar, true);

        assertThat(BudgetBilling.mayJoin(ask(NEEDLES, HOME, on), applicant).allowed())
                .isEqualTo(allowed);
    }

    @Test
    void septemberSettlesTheYearAndSetsTheNextAmount() {
        RuleContext september = ask(NEEDLES, HOME, "09-05");

        assertThat(BudgetBilling.settlesOn(september)).isTrue();
        assertThat(BudgetBilling.settlesOn(ask(NEEDLES, HOME, "08-31"))).isFalse();
        assertThat(BudgetBilling.settle(september, money("2000"), money("1800"), money("2000")))
                .isEqualTo(new BudgetBilling.Settlement(money("200"), money("166.67"), "Section 4.3.2"));
        assertThatThrownBy(() -> BudgetBilling.settlesOn(ask(VERNON, HOME, "09-05")))
                .hasMessageContaining("has no 'budget-billing'");
    }

    private static PlanRules.DatedAmount sum(String on, String amount) {
        return new PlanRules.DatedAmount(day(on), money(amount));
    }
}
