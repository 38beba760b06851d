package org.ratebook.office.demo;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import org.ratebook.formats.table.InputFile;
import org.ratebook.formats.table.Row;
import org.ratebook.formats.table.Table;
import org.springframework.core.io.ClassPathResource;

/** Reads the demo's files. */
final class Resources {
    private Resources() {}

    static <T> List<T> rows(String name, Function<Row, T> reader) {
        List<T> rows = new ArrayList<>();
        Table.of(InputFile.of(name, text(name).getBytes(StandardCharsets.UTF_8)))
                .forEach(List.of("book"), row -> rows.add(reader.apply(row)));
        return rows;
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
}
