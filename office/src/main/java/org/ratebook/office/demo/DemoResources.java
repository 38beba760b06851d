package org.ratebook.office.demo;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.formats.table.InputFile;
import org.ratebook.formats.table.Row;
import org.ratebook.formats.table.Table;
import org.springframework.core.io.ClassPathResource;

/** Reads the demo's files. */
final class DemoResources {
    private DemoResources() {}

    static <T> List<T> rows(String name, Function<Row, T> reader) {
        List<T> rows = new ArrayList<>();
        Table.of(InputFile.of(name, text(name).getBytes(StandardCharsets.UTF_8)))
                .forEach(List.of("book"), row -> rows.add(reader.apply(row)));
        return rows;
    }

    /** The items of a cell, which semicolons divide. */
    static Stream<String> items(Row row, String column) {
        return row.optional(column, row::text).stream().flatMap(Pattern.compile("; *")::splitAsStream);
    }

    /** The items of a cell that are each a name, an equals sign and a text. */
    static Map<String, String> pairs(Row row, String column) {
        return byName(items(row, column));
    }

    static Properties properties(String name) {
        var properties = new Properties();
        try {
            properties.load(new StringReader(text(name)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return properties;
    }

    private static String text(String name) {
        try {
            return new ClassPathResource("demo/" + name).getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Hands some text to an import, which reads only from files. */
    static void withFile(String name, String suffix, String text, Consumer<Path> importer) {
        try {
            Path file = Files.createTempFile(name, suffix);
            try {
                importer.accept(Files.writeString(file, text));
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The name=value pairs of a cell, divided by spaces. */
    static Map<String, String> inputs(Row row, String column) {
        return byName(row.optional(column, row::text).stream().flatMap(Pattern.compile(" +")::splitAsStream));
    }

    private static Map<String, String> byName(Stream<String> pairs) {
        return pairs.map(pair -> pair.split("=", 2)).collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}
