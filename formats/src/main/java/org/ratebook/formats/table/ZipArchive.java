package org.ratebook.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip archive or xlsx workbook in memory, checked against the size limits before anything parses it. */
final class ZipArchive {
    private static final long ALWAYS_ALLOWED = 10L * FileLimits.MEGABYTE;

    /** The members that are taken into memory whole. */
    private static final Pattern HELD =
            Pattern.compile("(?i)(sharedStrings|styles|workbook|Content_Types])\\.xml$|\\.(rels|xlsx|zip)$");

    private final InputFile file;
    private final byte[] content;
    private final ZipFile zip;
    private final List<ZipArchiveEntry> entries;

    ZipArchive(InputFile file, byte[] content) {
        this.file = file;
        this.content = content;
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                    .get();
            entries = Collections.list(zip.getEntries());
            checkSize();
            checkParts();
        } catch (IOException | IllegalArgumentException e) {
            throw file.refusal("the workbook or archive is damaged or cut short", "Save or download it again.");
        }
    }

    boolean isWorkbook() {
        return zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null;
    }

    InputStream open() {
        return new ByteArrayInputStream(content);
    }

    List<InputFile> members() {
        return entries.stream()
                .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("__MACOSX/"))
                .map(entry -> new InputFile(file.name() + "/" + entry.getName(), () -> zip.getInputStream(entry)))
                .toList();
    }

    /** Counts what the members really unpack to, since the sizes that an archive declares can be false. */
    private void checkSize() throws IOException {
        if (entries.size() > FileLimits.ARCHIVE_MEMBERS) {
            throw file.refusal("it holds more than " + FileLimits.ARCHIVE_MEMBERS + " files", "Split it.");
        }
        long room = Math.min(
                (long) FileLimits.UNPACKED_MEGABYTES * FileLimits.MEGABYTE,
                Math.max(ALWAYS_ALLOWED, (long) content.length * FileLimits.EXPANSION));
        long roomToHold = (long) FileLimits.HELD_MEGABYTES * FileLimits.MEGABYTE;
        for (ZipArchiveEntry entry : entries) {
            boolean held = HELD.matcher(entry.getName()).find();
            long size = unpackedSize(entry, held ? Math.min(room, roomToHold) : room);
            room -= size;
            roomToHold -= held ? size : 0;
        }
    }

    private void checkParts() throws IOException {
        for (ZipArchiveEntry entry : entries) {
            if (isWorkbook() && entry.getName().matches("(?is).*\\.(xml|rels)")) {
                WorkbookPart.check(file, zip.getInputStream(entry));
            }
        }
    }

    private long unpackedSize(ZipArchiveEntry entry, long room) throws IOException {
        byte[] buffer = new byte[16 * 1024];
        long size = 0;
        try (InputStream in = zip.getInputStream(entry)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                size += read;
                if (size > room) {
                    throw file.refusal(
                            "it unpacks to more than is allowed (%d times its size, %d MB in all, %d MB of cell text)"
                                    .formatted(
                                            FileLimits.EXPANSION,
                                            FileLimits.UNPACKED_MEGABYTES,
                                            FileLimits.HELD_MEGABYTES),
                            InputFile.ANY_SIZE);
                }
            }
        }
        return size;
    }
}
