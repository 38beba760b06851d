package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

class CompareCommandTest extends DataFolderTest {
    private static final String BOOK = "victorville-electric";

    @TempDir
    Path folder;

    @Test
    void aScriptComparesABookWithItselfAndWithAnEditedCopyOfTheSameId() throws IOException {
        Path services = Files.writeString(folder.resolve("services.csv"), """
                account,name,class,book,schedule,meter,cycle,start,reading
                007,Corner Shop,commercial,victorville-electric,small,E1,1,2022-12-01,0
                """);
        Path reads = Files.writeString(
                folder.resolve("reads.csv"), "meter,date,reading\nE1,2023-01-01,1000\nE1,2023-02-01,2000\n");
        run("import", "services", services.toString());
        run("import", "reads", reads.toString());
        run("bill-run", "--on", "2023-02-02");
        Path copy = folder.resolve("copy");
        FileSystemUtils.copyRecursively(Path.of(System.getProperty("ratebook.books"), BOOK), copy);
        Path small = copy.resolve("schedules/small.yaml");
        Files.writeString(small, Files.readString(small).replace("17.30", "27.30"));

        // December is 172.42 at 2022's prices, and January 183.10 at 2023's.
        assertThat(compare(BOOK).out())
                .contains("On 2 bills to 1 account", "$355.52  $355.52   $0.00", "0 would be higher, 0 lower");

        // $10 more in January alone: 187.73 bears 5.35 at 2.85%, where 177.73 bore 5.07.
        JsonNode edited = compare(copy.toString(), "--format", "json").json();
        assertThat(Stream.of("billed", "before", "after", "change")
                        .map(key -> edited.get(key).asString()))
                .containsExactly("355.52", "355.52", "365.80", "10.28");

        assertThat(compare(copy.toString(), "--latest-prices", "--format", "csv")
                        .out()
                        .lines())
                .containsExactly(
                        "account,name,class,bills,before,after,change,percent",
                        "007,Corner Shop,commercial,2,366.20,386.76,20.56,5.61");
    }

    @Test
    void datesInTheWrongOrderAreRefused() {
        Run run = run("compare", "--book", BOOK, "--with", BOOK, "--from", "2024-01-01", "--to", "2023-01-01");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Give the earlier date first.");
    }

    private Run compare(String with, String... options) {
        return run(Stream.concat(
                        Stream.of(
                                "compare",
                                "--book",
                                BOOK,
                                "--with",
                                with,
                                "--from",
                                "2022-12-01",
                                "--to",
                                "2023-02-01"),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    private Run run(String... arguments) {
        return Run.of(Stream.concat(
                        Stream.of(arguments),
                        Stream.of("--data", folder.resolve("data").toString()))
                .toArray(String[]::new));
    }
}
