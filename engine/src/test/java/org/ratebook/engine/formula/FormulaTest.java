package org.ratebook.engine.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;

class FormulaTest {
    private static final LocalDate DAY = LocalDate.of(2025, 2, 10);

    private static final Vocabulary VOCABULARY = new Vocabulary(
            Map.of(
                    "highest-bill",
                    Input.quantity("Highest bill", "$"),
                    "average-bill",
                    Input.quantity("Average bill", "$")),
            Map.of(
                    "commodity",
                    new ValueSpec(
                            "Commodity",
                            null,
                            null,
                            null,
                            null,
                            ValueSpec.Holds.CALENDAR_MONTH,
                            ValueSpec.ClosingBill.AS_USUAL,
                            ValueSpec.Renewed.AS_NEEDED,
                            "D.1")),
            Map.of(
                    "deposit",
                    new Rule(
                            "Deposit",
                            Rule.Result.MONEY,
                            null,
                            List.of(
                                    new Rule.Case(
                                            Formula.parse("third < 100"), always("100"), "7.B", "the least allowed"),
                                    new Rule.Case(null, always("third"), null, null)),
                            Map.of(
                                    "third",
                                    new Rule(
                                            "A third",
                                            Rule.Result.MONEY,
                                            always("highest-bill / 3"),
                                            List.of(),
                                            Map.of(),
                                            "7.A")),
                            "7")));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 + 2 * 3                                | 7
            (1 + 2) * 3                              | 9
            10 - 4 - 3                               | 3
            -2 ^ 2                                   | -4
            2 ^ -2                                   | 0.25
            1 / 3 * 3 == 1                           | true
            2.85% * 200                              | 5.7000
            round(64.5)                              | 65
            ceiling(2.1, 0.5)                        | 2.5
            floor(-0.5)                              | -1
            sqrt(12 ^ 2 + 5 ^ 2) == 13               | true
            not 1 > 2 and 2 >= 2 or false            | true
            'b' in ('a', 'b')                        | true
            highest-bill - 50                        | 400
            if(given(average-bill), average-bill, 0) | 0
            add-years(2024-02-29, -1)                | 2023-02-28
            max(2020-01-01, add-months(2026-05-15, -3)) | 2026-02-15
            days-between(2024-02-01, 2024-03-01)     | 29
            deposit + 1                              | 151.00
            1 == none                                | false
            """)
    void aFormulaMeansWhatItSays(String formula, String value) {
        assertThat(scope("450").value(Formula.parse(formula))).hasToString(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 +              | ends too soon
            $5               | '$' has no meaning
            1,000            | ',' is out of place
            a = 1            | '=' has no meaning
            (1 + 2           | ')' is missing
            mxa(1, 2)        | Did you mean 'max'?
            if(true, 1)      | cannot take 2
            2025-02-30       | not a date
            1 / 0            | division by zero
            'a' + 1          | a number is needed
            1 == 'a'         | a number is needed
            9 ^ 99999        | too large
            average-bill     | 'average-bill' (Average bill) is missing
            commodity        | missing for 2025-02
            """)
    void aMistakeIsRefusedInWords(String formula, String words) {
        assertThatThrownBy(() -> scope("450").value(Formula.parse(formula)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(words);
    }

    @Test
    void deepNestingIsRefusedBeforeItExhaustsTheStack() {
        assertThatThrownBy(() -> Formula.parse("(".repeat(1500) + "1" + ")".repeat(1500)))
                .hasMessageContaining("nests more than");
    }

    @Test
    void aRuleCitesTheCaseThatAppliedAndShowsItsSteps() {
        Outcome outcome = scope("150").run("deposit");

        assertThat(outcome.money()).contains(Money.of("100"));
        assertThat(outcome.clause()).isEqualTo("7.B");
        assertThat(outcome.steps())
                .containsExactly(
                        "highest-bill is 150",
                        "A third: highest-bill / 3 = 50 (7.A)",
                        "Deposit: $100.00, the least allowed (7.B)");
    }

    @Test
    void aRuleRoundsOnceAtItsEnd() {
        assertThat(scope("500").run("deposit").money()).contains(Money.of("166.67"));
    }

    @Test
    void aMisspeltInputIsRefusedRatherThanIgnored() {
        assertThatThrownBy(() -> Scope.of(VOCABULARY, Map.of("averge-bill", "1"), DatedValues.NONE, DAY))
                .hasMessageContaining("Did you mean 'average-bill'?");
    }

    private static Scope scope(String highestBill) {
        DatedValues january = DatedValues.NONE.with("commodity", LocalDate.of(2025, 1, 1), BigDecimal.ONE);
        return Scope.of(VOCABULARY, Map.of("highest-bill", highestBill), january, DAY);
    }

    private static Dated<Formula> always(String formula) {
        return Dated.always(Formula.parse(formula));
    }
}
