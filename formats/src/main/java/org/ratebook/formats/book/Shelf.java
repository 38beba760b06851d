package org.ratebook.formats.book;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ratebook.engine.Names;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.Supported;
import org.ratebook.engine.book.Book;
import org.ratebook.formats.table.InputFile;

/** A folder of books, one subfolder each, beside a {@code common} folder of the files that they include. */
@Supported
public final class Shelf {
    private static final String COMMON = "common";
    private static final int FILE_MEGABYTES = 1;
    private static final int MOST_CHARACTERS = 4_000_000;
    private static final int MOST_FILES = 200;
    private static final int DEEPEST_FOLDER = 3;

    private final Path folder;

    public Shelf(Path folder) {
        this.folder = folder;
    }

    /** The shipped books, in the folder that the system property {@code ratebook.books} names. */
    public static Shelf standard() {
        return new Shelf(Path.of(System.getProperty("ratebook.books", "books")));
    }

    public List<String> ids() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> Files.exists(entry.resolve(BookFiles.MAIN)))
                    .map(entry -> entry.getFileName().toString())
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw unreadable(folder, failure);
        }
    }

    /** Reads the book on this shelf with that id, or else the one in that folder. */
    public Book open(String idOrFolder) {
        return BookReader.read(files(idOrFolder));
    }

    /** The text of the book on this shelf with that id, or else of the one in that folder. */
    public BookFiles files(String idOrFolder) {
        Path book = ids().contains(idOrFolder) ? folder.resolve(idOrFolder) : Path.of(idOrFolder);
        if (!Files.isRegularFile(book.resolve(BookFiles.MAIN))) {
            throw new Refusal(
                    "'" + idOrFolder + "' is neither a shipped book nor a folder with a " + BookFiles.MAIN,
                    Names.suggest(idOrFolder, ids()));
        }
        Map<String, String> files = new TreeMap<>();
        for (Path file : yamlIn(book)) {
            files.put(book.relativize(file).toString().replace('\\', '/'), text(InputFile.of(file)));
            requireSmallEnough(book.toString(), files);
        }
        for (YamlNode.Text name : includes(Objects.requireNonNull(files.get(BookFiles.MAIN)))) {
            files.computeIfAbsent(
                    COMMON + "/" + name.text() + ".yaml",
                    relative -> text(InputFile.of(included(name, relative, book))));
        }
        return BookFiles.of(files);
    }

    private static List<Path> yamlIn(Path book) {
        try (Stream<Path> entries = Files.walk(book, DEEPEST_FOLDER, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> found = entries.filter(
                            entry -> isBookFile(book.relativize(entry).toString()))
                    .filter(Files::isRegularFile)
                    .limit(MOST_FILES + 1)
                    .toList();
            requireFewEnough(book.toString(), found.size());
            return found;
        } catch (IOException | UncheckedIOException failure) {
            throw unreadable(book, failure);
        }
    }

    /** YAML, and neither hidden nor an editor's copy. */
    static boolean isBookFile(String name) {
        return name.matches("(?i)(?!(.*[/\\\\])?[.~]).*\\.ya?ml");
    }

    static void requireSmallEnough(String book, Map<String, String> files) {
        requireFewEnough(book, files.size());
        if (files.values().stream().mapToLong(String::length).sum() > MOST_CHARACTERS) {
            throw new Refusal(new Problem(book, "a book has at most 4 MB of text", "Remove what is not part of it."));
        }
    }

    private static void requireFewEnough(String book, int files) {
        if (files > MOST_FILES) {
            throw new Refusal(new Problem(book, "a book has at most " + MOST_FILES + " files", "Join some."));
        }
    }

    private static List<YamlNode.Text> includes(String main) {
        List<YamlNode.Text> names = new ArrayList<>();
        for (YamlNode.Mapping document : YamlParser.parse(BookFiles.MAIN, main, new YamlParser.Count())) {
            for (YamlNode listed : document.get(BookReader.INCLUDE).stream().toList()) {
                for (YamlNode item :
                        listed instanceof YamlNode.Sequence sequence ? sequence.items() : List.of(listed)) {
                    if (!(item instanceof YamlNode.Text name) || !name.text().matches("[\\w-]+")) {
                        throw new Refusal(new Problem(
                                item.place().toString(),
                                "an include is a plain name",
                                "Write, say, 'include: [california]'."));
                    }
                    names.add(name);
                }
            }
        }
        return names;
    }

    /** A utility's own {@code common} folder, beside its book, comes before the shipped one. */
    private Path included(YamlNode.Text name, String relative, Path book) {
        return Stream.of(book.toAbsolutePath().normalize().resolveSibling(relative), folder.resolve(relative))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new Refusal(new Problem(
                        name.place().toString(),
                        "there is no " + relative + " to include",
                        "Put it beside the book's folder.")));
    }

    /** Normalizes line endings, so that a book has the same digest on every system. */
    static String text(InputFile file) {
        return file.wholeText(FILE_MEGABYTES, "Split it.");
    }

    private static Refusal unreadable(Path path, Exception failure) {
        return new Refusal(
                new Problem(path.toString(), "cannot be read: " + failure.getMessage(), "Check its permissions."));
    }
}
