package org.ratebook.office.platform.backup;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.Secrets;

/** A backup whose every byte has been checked against its manifest. */
record BackupFile(ZipFile zip, Manifest manifest) implements Closeable {
    private static final int LONGEST_MANIFEST = 1 << 20;

    static boolean looksLikeOne(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(Manifest.ENTRY) != null;
        } catch (IOException notAnArchive) {
            return false;
        }
    }

    /** Opens and verifies a backup, or refuses it with what is wrong. */
    static BackupFile verified(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new Refusal(new Problem(file.toString(), "there is no such file", "Check its name."));
        }
        try {
            ZipFile zip = new ZipFile(file.toFile());
            try {
                return new BackupFile(zip, verify(zip));
            } catch (IOException | IllegalArgumentException damaged) {
                zip.close();
                throw damaged;
            }
        } catch (IOException | IllegalArgumentException damaged) {
            throw new Refusal(new Problem(
                    file.toString(),
                    "this is not a whole backup: " + damaged.getMessage(),
                    "Use another copy. Nothing was changed."));
        }
    }

    InputStream rowsOf(Manifest.Table table) throws IOException {
        return entry(zip, Manifest.Table.entryOf(table.name()));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static Manifest verify(ZipFile zip) throws IOException {
        Manifest manifest = Manifest.parse(
                new String(entry(zip, Manifest.ENTRY).readNBytes(LONGEST_MANIFEST), StandardCharsets.UTF_8));
        for (Manifest.Table table : manifest.tables()) {
            if (!Secrets.digest(entry(zip, Manifest.Table.entryOf(table.name())))
                    .equals(table.sha256())) {
                throw new IOException("the rows of " + table.name() + " do not match their checksum");
            }
        }
        return manifest;
    }

    private static InputStream entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("it has no " + name);
        }
        return zip.getInputStream(entry);
    }
}
