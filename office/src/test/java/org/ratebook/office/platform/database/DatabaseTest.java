package org.ratebook.office.platform.database;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {
    @TempDir
    Path temporary;

    @Test
    void aServerMustBeRecentAndHoldUnicode() {
        Database.requireSupported(15, "UTF8");
        assertThatThrownBy(() -> Database.requireSupported(14, "UTF8")).hasMessageContaining("Use version 15 or later");
        assertThatThrownBy(() -> Database.requireSupported(17, "LATIN1")).hasMessageContaining("ENCODING 'UTF8'");
    }

    @Test
    void aLocationThatCannotBeADatabaseIsRefused() throws IOException {
        Path file = Files.createFile(temporary.resolve("file"));
        assertThatThrownBy(() -> Database.open(new DatabaseLocation.Folder(file)))
                .hasMessageContaining("it is a file");
        assertThatThrownBy(() -> Database.open(new DatabaseLocation.Server("postgres://me:secret@localhost/x", null)))
                .hasMessageContaining("Write it like jdbc:postgresql:")
                .hasMessageNotContaining("secret");
    }
}
