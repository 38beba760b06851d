package org.ratebook.formats.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.book.Book;
import org.ratebook.formats.table.InputFile;

/** A book as editors and word processors save it. */
class EditorsTest {
    private static final String BOOK = """
            id: test
            name: Cañon's “best” gas
            utility: Test
            zone: UTC
            sources:
              - Rule 1
            rules:
              fee: {label: Fee, is: 30 - 10, clause: A}
            """;

    private static Book read(String text, String charset) {
        InputFile file = InputFile.of(BookFiles.MAIN, text.getBytes(Charset.forName(charset)));
        return BookReader.read(BookFiles.of(BookArchive.read(file, Set.of())));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
    void anyUsualEncodingGivesTheSameBook(String charset, boolean marked) {
        Book book = read((marked ? "\ufeff" : "") + BOOK.replace("\n", "\r\n"), charset);

        assertThat(book.name()).isEqualTo("Cañon's “best” gas");
        assertThat(book.sources()).containsExactly("Rule 1");
    }

    @Test
    void noBreakSpacesAreSpaces() {
        Book book = read(BOOK.replace(' ', '\u00a0'), "UTF-8");

        assertThat(book.sources()).containsExactly("Rule 1");
        assertThat(book.rules().get("fee").clause()).isEqualTo("A");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "utility: Test|utility: “Test”|line 3: “ is a word processor's quote",
                "utility: Test|utility: “Test: gas”|line 3: “ is a word processor's quote",
                "- Rule 1|– Rule 1|line 6: – is a word processor's quote, dash or bullet",
                "'  fee'|'\tfee'|line 8: the line is indented with a tab",
                "zone|zo\u200bne|line 4: the line holds the invisible character U+200B",
                "30 - 10|30 – 10|(U+2013, which is not a plain keyboard character)"
            })
    void whatOnlyLooksRightIsNamed(String typed, String saved, String message) {
        assertThatThrownBy(() -> read(BOOK.replace(typed, saved), "UTF-8")).hasMessageContaining(message);
    }

    @Test
    void aCodePageThatWouldBeGuessedIsRefused() {
        assertThatThrownBy(() -> read("id: test\nname: Горгаз\n", "windows-1251"))
                .hasMessage("book.yaml, line 2: the text is not UTF-8. Save the file as UTF-8.");
    }
}
