package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class CoverageCommandTest {
    private static final String BOOK = """
            id: town
            name: Town
            utility: Town
            zone: UTC
            values:
              home.price: {label: Price, clause: Rate 1}
            rules:
              fee: {label: Fee, is: 20, clause: Rule 1}
              refund: {label: Refund, is: 5, clause: Rule 2}
            schedules:
              home: {name: Home, clause: Rate 1, charges: [{name: Meter charge, per: month, price: home.price, clause: Rate 1}]}
            examples:
              - {name: The fee, rule: fee, result: 20}
            """;

    @TempDir
    Path folder;

    @Test
    void eachClauseIsListedInOrderWithItsStatusAndProof() throws IOException {
        String book = indexed("""
                  Rule 1: {computed: The fee, by: rules.fee}
                  Rate 1: {computed: Homes, by: [values.home.price, schedules.home.charges.Meter charge], tests: RatingTest}
                  Rule 3: {decision: Where the meter goes}
                  Rule 4: {text: A definition}
                  Rule 5: {open: The rebate}
                """);

        JsonNode entries =
                Run.of("books", "coverage", book, "--format", "json").json().get("entries");

        assertThat(entries.valueStream()
                        .map(entry -> entry.get("clause").stringValue() + " "
                                + entry.get("status").stringValue()))
                .containsExactly("Rule 1 computed", "Rate 1 computed", "Rule 3 decision", "Rule 4 text", "Rule 5 open");
        assertThat(entries.at("/0/examples/0").stringValue()).isEqualTo("The fee");
        assertThat(entries.at("/2/at/0").stringValue()).isEqualTo("/accounts/{number}/decisions");
        assertThat(Run.of("books", "coverage", book).out())
                .contains("Rule 1 (computed): The fee", "Examples: The fee", "2 computed, 1 decision, 1 text, 1 open");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {computed: Fee, by: rules.fees}                      | Did you mean 'fee'?
            {computed: Fee, by: rules.fee.steps, tests: A}       | there is no 'steps'
            {computed: Fee, by: terms.fees, tests: A}            | the book has nothing at 'terms.fees'
            {computed: Fee, by: rules.fee, examples: The fees}   | there is no example 'The fees'
            {computed: Refund, by: rules.refund}                 | nothing proves Rule 1
            {computed: Fee, examples: The fee}                   | nothing is said to compute Rule 1
            {done: Fee}                                          | Give it one of: computed, decision, text, open.
            """)
    void anEntryThatPointsAtNothingIsRefusedWithItsLine(String entry, String cause) throws IOException {
        Run run = Run.of("books", "check", indexed("  Rule 1: " + entry));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("coverage.yaml, line 2", cause);
    }

    @Test
    void anIndexThatIsOutOfDateStopsNoOtherWork() throws IOException {
        String book = indexed("  Rule 1: {computed: Fee, by: rules.gone}");

        assertThat(Run.of("rule", book, "fee").out()).contains("$20.00");
        assertThat(Run.of("books", "coverage", book).status()).isEqualTo(2);
    }

    @Test
    void aBookNeedsNoIndex() throws IOException {
        assertThat(Run.of("books", "coverage", indexed("")).out()).contains("has no index");
    }

    private String indexed(String entries) throws IOException {
        Files.writeString(folder.resolve("book.yaml"), BOOK);
        Files.writeString(folder.resolve("coverage.yaml"), "coverage:\n" + entries);
        return folder.toString();
    }
}
