package org.ratebook.formats.book;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.table.InputFile;

/** Writes and reads a book's files as one zip. Unpacked, it is a folder that every command accepts. */
public final class BookArchive {
    private BookArchive() {}

    /** The files, by name, under one folder. */
    public static byte[] write(String folder, Map<String, String> files) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(folder.replaceAll("[^\\w-]+", "-") + "/" + file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /**
     * The YAML files, and any of the other names wanted, in the archive's folder that holds {@code book.yaml}. Hidden
     * files and editors' copies are passed over. A file that is no archive is given alone, under its own name.
     *
     * @throws Refusal if an archive holds no book, or too much
     */
    public static Map<String, String> read(InputFile upload, Set<String> alsoWanted) {
        List<InputFile> members = upload.unpacked();
        if (members.equals(List.of(upload))) {
            return Map.of(upload.name(), Shelf.text(upload));
        }
        String root = members.stream()
                .map(BookArchive::path)
                .filter(path -> path.endsWith("/" + BookFiles.MAIN))
                .min(Comparator.comparingInt(String::length))
                .map(path -> path.substring(0, path.length() - BookFiles.MAIN.length()))
                .orElseThrow(
                        () -> upload.refusal("it holds no " + BookFiles.MAIN, "Zip the whole folder of the book."));
        Map<String, String> files = new TreeMap<>();
        for (InputFile member : members) {
            String name = path(member).startsWith(root) ? path(member).substring(root.length()) : "";
            if (Shelf.isBookFile(name) || alsoWanted.contains(name)) {
                files.put(name, Shelf.text(member));
                Shelf.requireSmallEnough(upload.name(), files);
            }
        }
        return files;
    }

    private static String path(InputFile member) {
        return member.name().replace('\\', '/').replaceAll("/(\\.?/)+", "/");
    }
}
