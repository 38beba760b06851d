package org.ratebook.engine.disputes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.engine.testing.Books.HOME;
import static org.ratebook.engine.testing.Books.ISLAND;
import static org.ratebook.engine.testing.Books.NEEDLES;
import static org.ratebook.engine.testing.Books.SHOP;
import static org.ratebook.engine.testing.Books.VERNON;
import static org.ratebook.engine.testing.Books.VICTORVILLE;
import static org.ratebook.engine.testing.Books.VICTORVILLE_GAS;
import static org.ratebook.engine.testing.Books.ask;
import static org.ratebook.engine.testing.Books.day;
import static org.ratebook.engine.testing.Books.money;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.decision.Deadline;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;

class AppealRulesTest {

    @ParameterizedTest
    @CsvSource({"0, 01-20", "1, 01-20", "2, 01-12", "3, 01-20"})
    void victorvillesDeadlinesCountBusinessDaysPastAHoliday(int rung, String last) {
        AppealRules.Request request = new AppealRules.Request(rung, day("01-05"), true, true);

        for (String book : List.of(VICTORVILLE, VICTORVILLE_GAS)) {
            RuleContext inTime = ask(book, SHOP, last);
            assertThat(AppealRules.mayAsk(inTime, request).allowed()).isTrue();
            assertThat(AppealRules.mayAsk(inTime.on(day(last).plusDays(1)), request)
                            .allowed())
                    .isFalse();
        }
    }

    @Test
    void theDirectorNeedsPaymentAndWriting() {
        Verdict verdict = AppealRules.mayAsk(
                ask(VICTORVILLE, SHOP, "01-06"), new AppealRules.Request(1, day("01-05"), false, false));

        assertThat(verdict.objections()).hasSize(2);
    }

    @Test
    void theCouncilHearsInFortyFiveDaysDecidesInFifteenAndIsFinal() {
        RuleContext context = ask(VICTORVILLE, SHOP, "03-02");

        assertThat(AppealRules.hearBy(context, 3, day("03-02")))
                .map(Deadline::day)
                .contains(day("04-16"));
        assertThat(AppealRules.answerBy(context, 3, day("03-02"), null)).isEmpty();
        assertThat(AppealRules.answerBy(context, 3, day("03-02"), day("04-07")))
                .map(Deadline::day)
                .contains(day("04-22"));
        assertThatThrownBy(() -> AppealRules.askBy(context, 4, day("04-22")))
                .hasMessageContaining("City Council is final");
    }

    @Test
    void islandAnswersInTenWorkingDaysAndNeedlesBoardWantsTwoWeeks() {
        assertThat(AppealRules.answerBy(ask(ISLAND, HOME, "02-09"), 1, day("02-09"), null))
                .map(Deadline::day)
                .contains(day("02-24"));
        assertThat(AppealRules.firstMeeting(ask(NEEDLES, HOME, "02-09"), 4, day("02-09")))
                .map(Deadline::day)
                .contains(day("02-23"));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.01, 1", "10000, 1", "10000.01, 2"})
    void aVernonRefundNeedsTheAdministratorAndAboveTenThousandTheCouncil(String refund, int approvals) {
        AppealRules.Finding finding =
                AppealRules.find(ask(VERNON, SHOP, "03-02"), money("500").plus(money(refund)), money("500"));

        assertThat(finding.refund()).isEqualTo(money(refund));
        assertThat(finding.approvals()).hasSize(approvals);
    }

    @Test
    void islandChargesTenDollarsUnlessTheBillWasOverTwoPercentTooHigh() {
        RuleContext context = ask(ISLAND, HOME, "03-02");

        assertThat(AppealRules.find(context, money("102"), money("100")).fee().amount())
                .isEqualTo(money("10"));
        assertThat(AppealRules.find(context, money("102.01"), money("100")).fee())
                .isNull();
    }
}
