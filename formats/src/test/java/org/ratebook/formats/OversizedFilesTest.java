package org.ratebook.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.formula.Scope;
import org.ratebook.formats.book.Shelf;
import org.ratebook.formats.nacha.NachaReader;
import org.ratebook.formats.table.InputFile;
import org.ratebook.formats.table.Table;
import org.ratebook.formats.urdb.UrdbImport;
import org.ratebook.formats.usage.MeterFile;
import org.ratebook.formats.usage.UsageOptions;

/** Files over each limit, read in a second process whose heap could not hold them. */
@Tag("slow")
class OversizedFilesTest {
    private static final String BOOK = "id: b\nname: B\nutility: U\nzone: UTC\n";

    private final Map<Path, String> expected = new LinkedHashMap<>();

    @TempDir
    private Path folder;

    @Test
    void eachIsRefusedInASmallHeapWithItsLimit() throws IOException {
        tables();
        workbooks();
        otherFormats();
        books();

        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                OversizedFilesTest.class.getName());
        java.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        expected.keySet().forEach(file -> java.command().add(file.toString()));
        String said = new String(
                java.redirectErrorStream(true).start().getInputStream().readAllBytes(), UTF_8);

        assertThat(expected).hasSizeGreaterThan(20);
        SoftAssertions.assertSoftly(softly -> expected.forEach((file, words) -> softly.assertThat(said.lines()
                        .filter(line -> line.startsWith(file.getFileName() + " "))
                        .findFirst()
                        .orElse(said))
                .contains(words)));
    }

    private void tables() throws IOException {
        endless("cell.csv", "a,b\n1,", "x", "over 100000 characters");
        endless("quote.csv", "a,b\n1,\"", "x\n", "quotation mark is not closed");
        file("columns.csv", "a,b\n" + "1,".repeat(3_000), "more than 2000 columns");
        endless("mistakes.csv", "a,b\n", "x,y\n", "line 2: a is \"x\"");
        file("exponent.csv", "a,b\n1e999999999,1", "not a number");
        file("heading.usage", "start," + "kwh (".repeat(19_000) + "\n" + "1 ".repeat(45_000) + ",1", "heading.usage");
    }

    private void workbooks() throws IOException {
        try (var large = new RandomAccessFile(
                file("large.xlsx", "PK\3\4", "at most 50 MB").toFile(), "rw")) {
            large.setLength(70_000_000);
        }
        workbook("inflating.xlsx", "<a/>".repeat(3_000_000), "200 times its size");
        workbook("cell.xlsx", "<row><c><v>" + "9".repeat(200_000) + "</v></c></row>", "over 100000 characters");
        workbook("row.xlsx", "<row>" + "<c/>".repeat(2_000_000) + "</row>", "row of over 2 MB");
        workbook("column.xlsx", "<row><c r='ZZZZZZ1'/></row>", "a cell that no sheet can");
        workbook("deep.xlsx", "<a>".repeat(100), "nests over 64");
    }

    private void otherFormats() throws IOException {
        file("deep.usage", "<a>".repeat(100_000), "Depth limit (64)");
        file("entity.usage", "<!DOCTYPE a [<!ENTITY b 'bb'><!ENTITY c '&b;&b;'>]><a>&c;</a>", "DOCTYPE");
        endless("text.usage", "<a>", "x", "100000");
        endless("name.usage", "<a><", "x", "over 1000000 characters");
        endless("line.ach", "1", "0", "at most 20 MB");
        endless("large.json", "[", " ", "at most 16 MB");
        file("deep.json", "[".repeat(100_000), "nests over 32");
        file("many.json", "[" + "{},".repeat(2_000_000) + "{}]", "1000000 names and values");
    }

    private void books() throws IOException {
        book("large", "#".repeat(1_000_000), "at most 1 MB");
        book("deep", "a: " + "[".repeat(100_000), "nests over 32");
        book("deep-aliases", "a0: &a0 x\n" + lines(50, i -> "a%d: &a%1$d [*a%d]".formatted(i, i - 1)), "nests over 32");
        book("long-aliases", "a: &a " + "x".repeat(100_000) + "\nb: [" + "*a, ".repeat(1_000) + "]", "200000 entries");
        book("sections", lines(3_000, i -> "a" + i + ": 1"), "over 2000 keys");
        rules("long", "9".repeat(5_000), 0, "", "longer than 4000");
        rules("nested", "(".repeat(100) + "1", 0, "", "nests more than 40");
        rules("sum", "1" + "+1".repeat(1_900), 0, "", "more than 300 operations");
        rules("power", "(9 ^ 600) ^ 600", 0, "", "over 10000 digits");
        rules("squares", "1.1", 35, "%1$s * %1$s", "over 10000 digits");
        rules("sums", "1", 35, "%s" + " + 1".repeat(290), "nests over 400");
        rules("chain", "1", 100, "%s", "over 40 deep");
        rules("names", "1", 5_000, "%s", "over 1000 names");
    }

    private Path file(String name, String text, String words) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        expected.put(file, words);
        return file;
    }

    /** Forty million characters, which a reader cannot gather in the heap. */
    private void endless(String name, String start, String repeated, String words) throws IOException {
        byte[] million = repeated.repeat(1_000_000 / repeated.length()).getBytes(UTF_8);
        try (OutputStream out = Files.newOutputStream(file(name, "", words))) {
            out.write(start.getBytes(UTF_8));
            for (int i = 0; i < 40; i++) {
                out.write(million);
            }
        }
    }

    private void workbook(String name, String rows, String words) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(file(name, "", words)))) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.write("<Types/>".getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(("<worksheet>" + rows + "</worksheet>").getBytes(UTF_8));
        }
    }

    private void book(String name, String text, String words) throws IOException {
        Path book = Files.createDirectory(folder.resolve(name + ".book"));
        Files.writeString(book.resolve("book.yaml"), BOOK + text);
        expected.put(book, words);
    }

    /** Rules of which each uses the one before, and {@code last} the last. */
    private void rules(String name, String first, int more, String next, String words) throws IOException {
        String rule = "  %s: {label: R, result: number, clause: A, is: \"%s\"}";
        String between = lines(more, i -> rule.formatted("r" + i, next.formatted("r" + (i - 1))));
        book(
                name,
                String.join("\n", "rules:", rule.formatted("last", "r" + more), rule.formatted("r0", first), between),
                words);
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    /** Reads each file as its name suggests, and prints what came of it. */
    public static void main(String[] files) {
        for (String name : files) {
            String outcome = "was read";
            try {
                read(Path.of(name));
            } catch (Refusal refusal) {
                outcome = refusal.problems().get(0).toString();
            } catch (VirtualMachineError exhausted) {
                outcome = exhausted.toString();
            }

            System.out.println(Path.of(name).getFileName() + " " + outcome);
        }
    }

    private static void read(Path path) {
        switch (path.toString().replaceFirst(".*\\.", "")) {
            case "book" ->
                Scope.of(
                                Shelf.standard().open(path.toString()).vocabulary(),
                                Map.of(),
                                new DatedValues(Map.of()),
                                LocalDate.EPOCH)
                        .run("last");
            case "usage" -> MeterFile.read(InputFile.of(path), UsageOptions.in(ZoneOffset.UTC));
            case "ach" -> NachaReader.read(InputFile.of(path));
            case "json" -> UrdbImport.of(InputFile.of(path), null, "b", ZoneOffset.UTC);
            default -> Table.of(InputFile.of(path)).forEach(List.of("a", "b"), row -> row.decimal("a"));
        }
    }
}
