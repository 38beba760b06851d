package org.ratebook.formats.urdb;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.formats.book.BookReader;
import org.ratebook.formats.table.InputFile;

/**
 * A book made from one record of the OpenEI Utility Rate Database.
 *
 * @param text the book's one file
 * @param warnings what the record prices but the book does not, and what had to be assumed
 */
public record UrdbImport(String text, List<String> warnings) {
    /** The id of the book's only schedule. */
    public static final String SCHEDULE = "main";

    /**
     * Reads a record that is bare, inside {@code items}, or held in a JSON string.
     *
     * @param label which record to take from a file of several
     * @param zone the time zone of the record's hours, which the record does not give
     * @throws Refusal naming each defect that leaves a price in doubt
     */
    public static UrdbImport of(InputFile file, @Nullable String label, String bookId, ZoneId zone) {
        UrdbRecord urdb = RecordFinder.open(file, label);
        BookDraft draft = new BookDraft();
        FixedCharges.addFixed(urdb, draft);
        DemandCharges demand = new DemandCharges(urdb, draft);
        new EnergyCharges(urdb, draft, demand).add();
        demand.add();
        FixedCharges.addMinimums(urdb, draft);
        urdb.refuseIfDefective();
        if (!draft.hasCharges()) {
            throw file.refusal(
                    "the record has no price of any kind",
                    "Download it with detail=full. " + String.join(" ", urdb.warnings()));
        }
        String text = BookMetadata.write(urdb, draft, bookId, zone);
        UrdbImport imported = new UrdbImport(text, urdb.warnings());
        // Check that the generated book is valid before returning it.
        BookReader.read(imported.files());
        return imported;
    }

    public BookFiles files() {
        return BookFiles.of(Map.of(BookFiles.MAIN, text));
    }

    /**
     * Writes the book whole or not at all.
     *
     * @param replace whether a different book that is already there may be overwritten
     */
    public void writeTo(Path folder, boolean replace) {
        Path target = folder.resolve(BookFiles.MAIN);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try {
            if (!replace && Files.exists(target) && !Arrays.equals(Files.readAllBytes(target), bytes)) {
                throw new Refusal(new Problem(
                        folder.toString(), "another book is there already", "Name a new folder, or add --replace."));
            }
            Files.createDirectories(folder);
            Path partial = folder.resolve("." + BookFiles.MAIN + ".partial");
            try {
                Files.move(Files.write(partial, bytes), target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException failure) {
            throw new Refusal(new Problem(
                    folder.toString(),
                    "the book cannot be written there (" + failure.getMessage() + ")",
                    "Name a folder that you may write in."));
        }
    }
}
