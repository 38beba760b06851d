package org.ratebook.office.autopay.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Writes files that only their owner may read. */
public final class PrivateFiles {
    private PrivateFiles() {}

    /** Creates the file atomically, never replacing another. It keeps a temporary file's owner-only permissions. */
    public static void create(Path file, byte[] content) throws IOException {
        Path partial = Files.createTempFile(
                Objects.requireNonNull(file.toAbsolutePath().getParent()), ".ratebook", ".partial");
        try {
            Files.move(Files.write(partial, content, StandardOpenOption.WRITE, StandardOpenOption.SYNC), file);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
