package org.ratebook.engine.quoting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Example;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.formats.book.BookReader;
import org.ratebook.formats.book.Shelf;

class WorksTest {
    private static final LocalDate TODAY = LocalDate.of(2025, 3, 3);

    @TempDir
    Path folder;

    static List<String> ids() {
        return Shelf.standard().ids();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void everyKindOfWorkHasAWorkedQuote(String id) {
        Book book = Shelf.standard().open(id);

        assertThat(book.examples().stream()
                        .flatMap(example ->
                                example instanceof Example.OfQuote quote ? Stream.of(quote.work()) : Stream.empty()))
                .isNotEmpty()
                .containsAll(book.works().keySet());
    }

    @Test
    void aQuoteNamesEveryInputThatItLacks() {
        Quoter quoter = new Quoter(context("victorville-electric", Map.of()), "temporary-service");

        assertThatThrownBy(quoter::quote).hasMessageContainingAll("'installed'", "'removal'");
    }

    @Test
    void whatAWorkDerivesIsNotAsked() {
        assertThat(new QuoteQuestions(Shelf.standard().open("vernon-gas"), "connection").toQuote())
                .containsKeys("street-work", "annual-therms")
                .doesNotContainKey("cost");
    }

    @Test
    void theSevenBasesAreComparedFromOneSetOfAnswers() {
        RuleContext home = context(
                "needles-electric", Map.of("cost", "9000", "extension-feet", "600", "removal", "0", "salvage", "0"));

        List<Alternative> bases = Alternative.among(home, "extension");

        assertThat(bases).hasSize(7);
        assertThat(bases)
                .filteredOn(basis -> basis.quote() != null && basis.quote().qualifies())
                .extracting(Alternative::work)
                .containsExactly("footage");
        assertThat(bases.get(2).lacks()).singleElement().asString().contains("extension-return-percent");
    }

    @Test
    void mistakesInAWorkAreNamedWithTheirLines() throws IOException {
        write("""
                parts: [nothing]
                    lines: {label: Pipe, amount: 2 * yards, clause: A}
                    steps: {test: {label: Test, after: built, clause: A}}
                    settlement: {basis: actual-cost, clause: A}
                    tests: {says: It is short, holds: feet < 10, waived-by: the council, clause: B}""");

        assertThatThrownBy(() -> Shelf.standard().open(folder.toString()))
                .hasMessageContainingAll(
                        "line 12: there is no shared part 'nothing'",
                        "line 13: there is no input, value or rule 'yards'",
                        "line 14: there is no milestone or earlier step 'built'",
                        "line 15: 'actual' goes with",
                        "line 16: a test of a project cannot be waived");
    }

    @Test
    void anExampleThatTheBookContradictsFails() throws IOException {
        write("""
                lines: {label: Pipe, amount: 2 * feet, clause: A}
                    tests: {says: It is short, holds: feet < 10, clause: B}
                examples: {name: Ten feet, work: pipe, set: {feet: 10}, total: 21}""");

        assertThat(BookReader.of(Shelf.standard().files(folder.toString())).failedExamples())
                .singleElement()
                .asString()
                .contains("the total 21.00, but the book gives 20.00", "the failed tests [], but the book gives [B]");
    }

    private void write(String rest) throws IOException {
        Files.writeString(folder.resolve("book.yaml"), """
                id: small
                name: Small
                utility: An invented town
                zone: America/Chicago
                inputs: {feet: {label: Length}}
                schedules: {flat: {name: Flat, clause: A, charges: {name: Flat, per: month, price: 1, clause: A}}}
                works:
                  pipe:
                    name: Pipe
                    about: A pipe.
                    clause: A
                """ + "    " + rest);
    }

    private static RuleContext context(String book, Map<String, String> inputs) {
        return RuleContext.of(Shelf.standard().open(book), "residential", TODAY).withInputs(inputs);
    }
}
