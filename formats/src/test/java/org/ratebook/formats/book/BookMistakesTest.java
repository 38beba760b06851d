package org.ratebook.formats.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;

class BookMistakesTest {
    private static final String HEADING =
            "{id: test, name: Test, utility: Test, zone: UTC, quantities: {kwh: {metered: kWh, label: Energy, clause: A}}}";

    @Test
    void allMistakesAreReportedAtOnceWithFileLineAndRemedy() {
        List<Problem> problems = problemsIn("""
                time-of-use:
                  standard:
                    clause: B
                    periods:
                      day: {hours: 08:00 to 17:00}
                      night: {hours: 16:00 to 07:00}
                schedules:
                  main:
                    name: Main
                    clause: C
                    charges:
                      - name: Day energy
                        per: kwh
                        durnig: day
                        price:
                          2024-01-01: 0.10
                          2024-01-01: 0.11
                      - name: Blocks
                        per: kwh
                        clause: C
                        tiers:
                          - {up-to: 500, price: 1}
                          - {up-to: 100, price: 2}
                          - {price: fuel-cost}
                """);

        assertThat(problems).allMatch(problem -> !problem.remedy().isEmpty());
        assertThat(problems)
                .map(problem -> problem.where() + ": " + problem.cause())
                .containsExactly(
                        "rates.yaml, line 3: a gap: no period covers 07:00 to 08:00 on weekdays, saturdays, sundays",
                        "rates.yaml, line 3: an overlap: 'day' and 'night' each cover 16:00 to 17:00 on weekdays, saturdays, sundays",
                        "rates.yaml, line 12: 'Day energy' has no clause",
                        "rates.yaml, line 14: unknown key 'durnig'",
                        "rates.yaml, line 17: two prices or versions take effect on 2024-01-01 (the first at rates.yaml, line 16)",
                        "rates.yaml, line 23: tiers are out of order: 100 is not above 500",
                        "rates.yaml, line 24: there is no input, value or rule 'fuel-cost'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {name: A, per: kwh, price: $0.10, clause: C}                    | '$' has no meaning
            {name: A, per: kwhh, price: 1, clause: C}                       | Did you mean 'kwh'?
            {name: A, per: kwh, price: 1, clause: Medium, part C}           | quotes around text that holds a comma
            {name: A, per: kwh, cost: 1, clause: C}                         | Give it one of: price, tiers
            {name: A, per: kwh, price: {2024-13-01: 1}, clause: C}          | '2024-13-01' is not a date
            {name: A, per: kwh, price: 1, during: summer, clause: C}        | no season or time-of-use period 'summer'
            {name: A, per: month, price: 1, when: kwh > 5, clause: C}       | cannot depend on the usage 'kwh'
            {name: A, percent: 1, of: Energy, clause: C}                    | no earlier charge or category 'Energy'
            {name: A, per: kwh, tiers: [{up-to: 5, price: 1}], clause: C}   | would have no price
            {name: A, per: kwh, price: 1, price: 2, clause: C}              | 'price' is given twice
            """)
    void aMistakeInAChargeIsNamedOnItsLine(String charge, String words) {
        assertThat(problemsIn("schedules:\n  main:\n    name: M\n    clause: C\n    charges:\n      - " + charge))
                .singleElement()
                .asString()
                .startsWith("rates.yaml, line 6: ")
                .contains(words);
    }

    @Test
    void aNameThatWasLostToAMistakeIsNotReportedAgainWhereItIsUsed() {
        assertThat(problemsIn("""
                values:
                  fuel: {label: Fuel, holds: forever, clause: A}
                rules:
                  twice: {label: Twice, is: 2 * fuel, clause: A}
                """)).singleElement().asString().contains("line 2", "'forever' is not a choice");
    }

    @Test
    void aMisspeltChoiceAndACircleOfRulesAreFoundWithoutRunningThem() {
        assertThat(problemsIn("""
                inputs:
                  class: {label: Class, type: choice, choices: [residential, commercial]}
                rules:
                  a: {label: A, is: "if(class == 'residental', b, 0)", clause: A}
                  b: {label: B, is: a, clause: A}
                """))
                .map(Problem::cause)
                .contains("class is never 'residental'", "the rule 'b' depends on itself");
    }

    @Test
    void brokenYamlIsPlaced() {
        assertThat(problemsIn("values:\n\tfuel: 1"))
                .singleElement()
                .asString()
                .startsWith("rates.yaml, line 2: the line is indented with a tab");
    }

    @Test
    void aliasesCannotMultiplyAFileWithoutLimit() {
        StringBuilder yaml = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 12; i++) {
            yaml.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ", ").repeat(10)));
        }

        assertThat(problemsIn(yaml.toString())).singleElement().asString().contains("200000 entries");
    }

    @Test
    void aFailedExampleSaysWhereItIsAndWhatTheBookGives() {
        BookFiles files = files("""
                rules:
                  fee: {label: Fee, is: 20, clause: A}
                examples:
                  - {name: The fee, rule: fee, result: 25.00}
                """);

        assertThat(BookReader.of(files).failedExamples())
                .singleElement()
                .asString()
                .contains("line 4", "expected 25.00", "gives 20.00");
    }

    @Test
    void aBookInALaterFormatIsRefusedOnceAndNotKeyByKey() {
        assertThat(problemsIn("format: 2\nrebates: {solar: 100}\n"))
                .singleElement()
                .asString()
                .contains("rates.yaml, line 1", "in format 2", "Upgrade Ratebook");
        assertThat(problemsIn("format: [yaml]\n")).singleElement().asString().contains("Write 'format: 1'");
    }

    private static List<Problem> problemsIn(String yaml) {
        return catchThrowableOfType(Refusal.class, () -> BookReader.read(files(yaml)))
                .problems();
    }

    private static BookFiles files(String yaml) {
        return BookFiles.of(Map.of(BookFiles.MAIN, HEADING, "rates.yaml", yaml));
    }
}
