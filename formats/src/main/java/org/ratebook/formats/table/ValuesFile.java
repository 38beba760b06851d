package org.ratebook.formats.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The file of rate factors that a utility supplies, such as each month's cost of gas. */
public final class ValuesFile {
    public static final List<String> COLUMNS = List.of("book", "name", "from", "value");

    /** One row, with book and name in lower case. Whether the book declares the name is for the caller to check. */
    public record Entry(String book, String name, LocalDate from, BigDecimal value, long line) {}

    private record Key(String book, String name, LocalDate from) {}

    private ValuesFile() {}

    /** The entries in the file's order. An exact repeat counts once; a repeat with another value is refused. */
    public static List<Entry> read(Table table) {
        Map<Key, Entry> entries = new LinkedHashMap<>();
        table.forEach(COLUMNS, row -> {
            Key key = new Key(word(row, "book"), word(row, "name"), row.date("from"));
            Entry entry = new Entry(key.book(), key.name(), key.from(), row.decimal("value"), row.line());
            Entry earlier = entries.putIfAbsent(key, entry);
            if (earlier != null && earlier.value().compareTo(entry.value()) != 0) {
                throw row.refusal(
                        "%s from %s is %s here, but %s on line %d"
                                .formatted(
                                        key.name(),
                                        key.from(),
                                        entry.value().toPlainString(),
                                        earlier.value().toPlainString(),
                                        earlier.line()),
                        "Keep the row that is right.");
            }
        });
        return List.copyOf(entries.values());
    }

    private static String word(Row row, String column) {
        return row.id(column).toLowerCase(Locale.ROOT);
    }
}
