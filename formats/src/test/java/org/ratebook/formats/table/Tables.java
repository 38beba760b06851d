package org.ratebook.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Shorthand for the tests of this package. */
final class Tables {
    private Tables() {}

    static Table table(String text) {
        return table(text.getBytes(UTF_8));
    }

    static Table table(byte[] content) {
        return Table.of(InputFile.of("in.csv", content));
    }

    /** What the reader makes of each record under a header with the given columns, which commas separate. */
    static <T> List<T> read(Table table, String columns, Function<Row, T> reader) {
        List<T> results = new ArrayList<>();
        table.forEach(List.of(columns.split(",")), row -> results.add(reader.apply(row)));
        return results;
    }
}
