package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BillRunCommandTest extends DataFolderTest {
    @TempDir
    Path folder;

    @Test
    void aScriptImportsBillsAndExportsAndIsToldWhatWasSetAside() throws IOException {
        load("services", """
                account,name,class,book,schedule,meter,cycle,start,reading
                007,Corner Shop,commercial,victorville-electric,small,E1,1,2024-01-01,200
                008,Unread Shop,commercial,victorville-electric,small,E2,1,2024-01-01,0
                """);
        load("reads", "meter,date,reading\nE1,2024-02-01,1200\n");
        Path printed = folder.resolve("bills.pdf");

        Run run = run("bill-run", "--on", "2024-02-02", "--print", printed.toString());

        assertThat(run.status()).isZero();
        // 17.30 + 1,000 kWh at 0.16043, then 2.85% is 5.07, and the state's 0.30.
        assertThat(run.out()).contains("Issued 1 bill for $183.10. 1 service is set aside.");
        assertThat(run.err())
                .contains("account 008 is not billed from 2024-01-01: Meter E2 has no read for 2024-02-01.");
        assertThat(Files.readAllBytes(printed)).startsWith('%', 'P', 'D', 'F');
        assertThat(run("export", "bills").out().lines())
                .containsExactly(
                        "bill,account,meter,from,to,presented,due,total",
                        "1,007,E1,2024-01-01,2024-02-01,2024-02-02,2024-02-21,183.10");
    }

    private void load(String kind, String text) throws IOException {
        assertThat(run(
                                "import",
                                kind,
                                Files.writeString(folder.resolve(kind + ".csv"), text)
                                        .toString())
                        .status())
                .isZero();
    }

    private Run run(String... arguments) {
        return Run.of(Stream.concat(
                        Arrays.stream(arguments),
                        Stream.of("--data", folder.resolve("data").toString()))
                .toArray(String[]::new));
    }
}
