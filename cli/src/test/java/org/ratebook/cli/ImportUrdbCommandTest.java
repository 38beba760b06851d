package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportUrdbCommandTest {
    private static final String RECORD = """
            {"name": "Flat", "fixedmonthlycharge": 10, "ridercharge": 3,
             "energyratestructure": [[{"rate": 0.10, "adj": 0.02}]]}""";

    @TempDir
    Path folder;

    @Test
    void theBookPassesItsCheckAndWhatWasLeftOutIsAWarning() throws IOException {
        Run run = importing(RECORD, "--zone", "America/Chicago");

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("Warning: ridercharge = 3 is not carried over");
        assertThat(book())
                .content()
                .contains("id: my-town", "zone: America/Chicago", "price: 0.12  # rate 0.10, adj 0.02");
        assertThat(Run.of("books", "check", book().getParent().toString()).status())
                .isZero();
    }

    @Test
    void aRefusedRecordLeavesNoFolder() throws IOException {
        Run run = importing(RECORD.replace("0.10", "\"ten cents\""));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains("record.json, line 2", "rate of energyratestructure, period 0, tier 1", "not a number");
        assertThat(book().getParent()).doesNotExist();
    }

    @Test
    void aBookThatDiffersIsOverwrittenOnlyWhenAsked() throws IOException {
        importing(RECORD);
        assertThat(importing(RECORD).status()).isZero();

        String dearer = RECORD.replace("0.10", "0.50");
        assertThat(importing(dearer).err()).contains("another book is there already", "--replace");
        assertThat(book()).content().contains("price: 0.12");

        assertThat(importing(dearer, "--replace").status()).isZero();
        assertThat(book()).content().contains("price: 0.52");
        assertThat(book().getParent().toFile().list()).containsExactly("book.yaml");
    }

    @Test
    void aFileInTheFoldersPlaceIsRefused() throws IOException {
        Files.writeString(book().getParent(), "notes");

        Run run = importing(RECORD);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("cannot be written there");
    }

    private Path book() {
        return folder.resolve("My Town/book.yaml");
    }

    private Run importing(String record, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("record.json"), record);
        return Run.of(Stream.concat(
                        Stream.of(
                                "import-urdb",
                                file.toString(),
                                "--out",
                                book().getParent().toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }
}
