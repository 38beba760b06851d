package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BooksCommandTest {
    private static final String BOOK = """
            id: town
            name: Café de la Town
            utility: Town
            zone: UTC
            rules:
              fee: {label: Fee, is: {2020-01-01: 20, 2024-01-01: 25}, clause: Rule 1}
              refund: {label: Refund, is: none, clause: Rule 2}
            """;

    @TempDir
    Path folder;

    @Test
    void theShellCanCompleteCommandsAndOptions() {
        assertThat(Run.of("completion").out()).contains("complete -F", "bill-run", "--rates-as-of");
    }

    @Test
    void theShippedSchemaIsCurrent() {
        assertThat(Path.of(System.getProperty("ratebook.books"), "book.schema.json"))
                .as("renew it with: ./ratebook books schema > books/book.schema.json")
                .hasContent(Run.of("books", "schema").out());
    }

    @Test
    void theManualsWholeBookPassesItsCheck() throws IOException {
        String manual = Files.readString(Path.of("../docs/books.md"));
        Files.writeString(folder.resolve("book.yaml"), manual.split("```(yaml)?", -1)[1]);

        assertThat(Run.of("books", "check", folder.toString()).out()).contains("1 of 1");
    }

    @Test
    void theShippedBooksAreListed() {
        assertThat(Run.of("books").out())
                .contains(
                        "victorville-electric",
                        "victorville-gas",
                        "vernon-gas",
                        "needles-electric",
                        "island-energy-gas");
    }

    @Test
    void showListsPricesRulesWithTheirInputsAndReadings() {
        assertThat(Run.of("books", "show", "needles-electric").out())
                .contains("rate-two.energy-price", "Inputs: kwh, kvarh", "are kVARh");
    }

    @Test
    void diffMarksTheOutliers() {
        String out = Run.of("books", "diff", "victorville-electric", "2022-07-01", "2023-01-01")
                .out();

        assertThat(out.lines().filter(line -> line.contains("<- outlier")))
                .hasSize(2)
                .anyMatch(line -> line.contains("+38.1%"));
    }

    @Test
    void aMistakeIsRefusedAndAFailedExampleIsAFailedCheck() throws IOException {
        Files.writeString(folder.resolve("book.yaml"), BOOK + "examples: [{name: Fee, rule: fee, result: 20}]");
        assertThat(Run.of("books", "check", folder.toString()).status()).isEqualTo(1);

        Files.writeString(folder.resolve("book.yaml"), BOOK + "exampels: []");
        assertThat(Run.of("books", "check", folder.toString()).status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void aBookIsTheSameHoweverAnEditorSavedIt(String encoding) throws IOException {
        Files.write(folder.resolve("book.yaml"), BOOK.replace("\n", "\r\n").getBytes(encoding));

        assertThat(Run.of("books", "show", folder.toString()).out()).startsWith("Café de la Town");
    }

    @Test
    void aRuleTakesItsNewestVersionUnlessGivenADate() throws IOException {
        String book =
                Files.writeString(folder.resolve("book.yaml"), BOOK).getParent().toString();

        assertThat(Run.of("rule", book, "fee").out()).startsWith("Fee: $25.00 (Rule 1)");
        assertThat(Run.of("rule", book, "fee", "--on", "2019-05-01", "--format", "json")
                        .json()
                        .get("result")
                        .stringValue())
                .isEqualTo("20.00");
        assertThat(Run.of("rule", book, "refund", "--format", "json")
                        .json()
                        .get("result")
                        .isNull())
                .isTrue();
    }
}
