package org.ratebook.engine.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Scope;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.formats.book.BookReader;

/** What the formulas of a book's terms can name, and where. */
class TermsNamesTest {
    private static final LocalDate JANUARY = LocalDate.parse("2024-01-20");
    private static final String HEADING = """
            id: test
            name: Test
            utility: Test
            zone: UTC
            quantities: {kwh: {metered: kWh, label: Energy, clause: A}}
            seasons: {winter: {dates: November 1 to March 31, clause: A}}
            inputs:
              senior: {label: Senior, type: boolean, default: false}
              same-day: {label: Same day, type: boolean, default: false}
              unpaid: {label: Unpaid, type: money}
              cost: {label: Cost, type: money, default: 0}
              highest-bill: {label: Highest bill, type: money}
              earlier-returns: {label: Earlier returns, type: whole}
            rules:
              cold: {label: Cold, result: boolean, is: winter and senior, clause: A}
              large: {label: Large, result: boolean, is: highest-bill > 500, clause: A}
              known-large: {label: Large, result: boolean, is: given(highest-bill) and highest-bill > 500, clause: A}
            """;

    @Test
    void theDayAndTheSeasonsFollowTheScopeToAnotherDay() {
        Scope scope = RuleContext.of(BookReader.read(BookFiles.of(Map.of(BookFiles.MAIN, HEADING))), "", JANUARY)
                .withInputs(Map.of("senior", "yes"))
                .scope();
        Formula lateJanuary = Formula.parse("month-of(as-of) == 1 and day-of(as-of) > 15");

        assertThat(scope.test(lateJanuary)).isTrue();
        assertThat(scope.on(JANUARY.withDayOfMonth(15)).test(lateJanuary)).isFalse();
        assertThat(scope.on(LocalDate.parse("2024-03-31")).test(Formula.parse("cold")))
                .isTrue();
        assertThat(scope.on(LocalDate.parse("2024-04-01")).test(Formula.parse("cold")))
                .isFalse();
    }

    @Test
    void aBooksOwnNameKeepsItsMeaning() {
        Book book = BookReader.read(files("""
                inputs: {winter: {label: Winter resident, type: boolean, default: false}}
                values: {as-of: {label: A number, default: 7, clause: A}}
                schedules: {main: {name: Main, clause: A, charges: [{name: A, per: bill, price: "if(cold, 1, as-of)", clause: A}]}}
                """));

        assertThat(RuleContext.of(book, "", JANUARY).scope().test(Formula.parse("not winter and as-of == 7")))
                .isTrue();
    }

    @Test
    void aPriceCannotReachASeasonThroughARule() {
        BookFiles files = files(
                "schedules: {main: {name: Main, clause: A, charges: [{name: A, per: bill, price: 1, when: cold, clause: A}]}}");

        assertThatThrownBy(() -> BookReader.read(files)).hasMessageContaining("a price cannot depend on 'winter'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            late-payment: [{when: kwh > 5}]                 | 'kwh' is measured for a bill
            late-payment: [{when: unpaid > 5}]              | does not supply it to terms.late-payment.when
            late-payment: [{when: given(highest-bill)}]     | 'highest-bill' belongs to one case
            late-payment: [{when: large}]                   | 'highest-bill', which the rule 'large' needs,
            fees: {a: {label: A, amount: kwh, clause: A}}   | 'kwh' is measured for a bill
            fees: {a: {label: A, amount: cost, occasions: [returned-payment], clause: A}} | a returned payment's fee
            fees: {a: {label: A, amount: cost, clause: A}}, disputes: {ladder: [{to: A, clause: A}], fee: {id: a}} | terms.disputes.fee
            corrections: {reread: {free-when: tested-before, clause: A}} | 'tested-before' is a fact of another formula
            """)
    void aNameThatTheOfficeWillNotSupplyIsReportedButTheBookStillReads(String terms, String words) {
        BookReader reader = BookReader.of(files("terms: {" + terms + "}"));

        assertThatThrownBy(reader::fullyChecked).hasMessageContainingAll("terms.yaml, line 1", words);
    }

    @Test
    void aServiceCarriesWhatNobodyIsAskedForAndNoFeeFormOverrulesIt() {
        Book book = BookReader.of(files("""
                terms:
                  late-payment:
                    - when: not cold and not known-large and as-of > 2020-01-01
                      penalty: {label: Penalty, amount: 5% * unpaid, taken-of: bill, clause: A}
                  fees:
                    visit: {label: Visit, amount: "if(senior, 0, cost + if(same-day, 20, 0))", clause: A}
                    returned: {label: Returned, amount: 10 * earlier-returns, occasions: [returned-payment], clause: A}
                """)).fullyChecked();

        assertThat(TermsInputs.of(book).ofService()).containsOnlyKeys("senior");
        assertThat(Fees.questions(book, "visit")).containsOnlyKeys("cost", "same-day");
    }

    private static BookFiles files(String yaml) {
        return BookFiles.of(Map.of(BookFiles.MAIN, HEADING, "terms.yaml", yaml));
    }
}
