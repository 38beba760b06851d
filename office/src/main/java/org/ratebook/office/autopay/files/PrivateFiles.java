package org.ratebook.office.autopay.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Writes files that only their owner may read. */
public final class PrivateFiles {
    private PrivateFiles() {}

    /** The file appears whole or not at all, and never in another's place. Temporary files are the owner's alone. */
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
