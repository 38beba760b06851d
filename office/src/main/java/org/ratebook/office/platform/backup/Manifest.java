package org.ratebook.office.platform.backup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.office.platform.Secrets;

/**
 * What a backup holds. It is the archive's last entry, as lines of tab-separated fields, so a file that was cut short
 * has none.
 *
 * @param schemaVersion the last migration that the rows were written under
 * @param sequences the last value given out by each sequence that has given any
 */
record Manifest(String schemaVersion, List<Table> tables, Map<String, Long> sequences) {
    static final String ENTRY = "manifest.tsv";

    private static final String HEADING = "ratebook-backup\t1";
    private static final Pattern NAME = Pattern.compile("[a-z_][a-z0-9_]*");

    /** The rows of one table, in the text format of COPY. */
    record Table(String name, List<String> columns, long rows, String sha256) {
        static String entryOf(String name) {
            return "tables/" + name + ".tsv";
        }

        /** The table and its columns as COPY names them. */
        static String target(String name, List<String> columns) {
            return Schema.quoted(name)
                    + columns.stream().map(Schema::quoted).collect(Collectors.joining(", ", " (", ")"));
        }
    }

    /** Reads a manifest, or throws {@link IllegalArgumentException} saying what is wrong with it. */
    static Manifest parse(String text) {
        List<String> lines = text.lines().toList();
        if (lines.size() < 2 || !lines.get(0).equals(HEADING) || !lines.get(1).matches("schema\t[0-9]+(\\.[0-9]+)*")) {
            throw new IllegalArgumentException("its manifest is not of a kind that this version knows");
        }
        List<Table> tables = new ArrayList<>();
        Map<String, Long> sequences = new TreeMap<>();
        for (String line : lines.subList(2, lines.size() - 1)) {
            String[] fields = line.split("\t", -1);
            if (fields.length == 5 && fields[0].equals("table")) {
                List<String> columns =
                        Stream.of(fields[2].split(",", -1)).map(Manifest::name).toList();
                tables.add(new Table(name(fields[1]), columns, Long.parseLong(fields[3]), fields[4]));
            } else if (fields.length == 3 && fields[0].equals("sequence")) {
                sequences.put(name(fields[1]), Long.parseLong(fields[2]));
            }
        }
        Manifest manifest = new Manifest(lines.get(1).substring("schema\t".length()), tables, sequences);
        if (!manifest.text().equals(text)) {
            throw new IllegalArgumentException("its manifest does not match its own checksum");
        }
        return manifest;
    }

    String text() {
        StringBuilder text = new StringBuilder(HEADING + "\nschema\t" + schemaVersion + "\n");
        for (Table table : tables) {
            String columns = String.join(",", table.columns());
            text.append(String.join(
                    "\t", "table", table.name(), columns, Long.toString(table.rows()), table.sha256() + "\n"));
        }
        new TreeMap<>(sequences).forEach((name, last) -> text.append("sequence\t" + name + "\t" + last + "\n"));
        return text + "sha256\t" + Secrets.digest(text.toString()) + "\n";
    }

    long rows() {
        return tables.stream().mapToLong(Table::rows).sum();
    }

    private static String name(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("its manifest holds something that is not a name");
        }
        return name;
    }
}
