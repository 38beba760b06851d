package org.ratebook.office.platform.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratebook.office.Office;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.collections.CloseOfDay;
import org.ratebook.office.platform.Secrets;
import org.ratebook.office.platform.audit.Audit;
import org.ratebook.office.platform.database.DatabaseLocation;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.files.Exports;
import org.ratebook.office.platform.tasks.Progress;

/**
 * What a release stored opens in every later one. Each folder holds a backup of that release's demo town, whose people
 * are invented, with the key to their bank numbers and what that release exported.
 * Nothing in a folder is ever edited: when a test here fails,
 * the change needs a migration.
 */
class ReleasedBackupTest extends MovingTest {
    private static final String KEY_FILE = "ratebook.bank-key-file";

    private String ownKeyFile;

    @BeforeEach
    void noteOwnKeyFile() {
        ownKeyFile = System.getProperty(KEY_FILE);
    }

    @AfterEach
    void restoreOwnKeyFile() {
        System.setProperty(KEY_FILE, ownKeyFile);
    }

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/released"))) {
            return folders.sorted().toList();
        }
    }

    /** The audit prices each bill again from the text of the books as that release stored them. */
    @ParameterizedTest
    @MethodSource("releases")
    void itsBackupOpensWholeAndTheOfficeGoesOnWorking(Path release) throws IOException {
        DatabaseLocation server = emptyServer();
        System.setProperty(KEY_FILE, release.resolve("demo-bank.key").toString());

        Restore.into(server, release.resolve("office.backup"));

        try (Office office = Office.open(server)) {
            for (String kind : List.of("balances", "bills", "notices")) {
                StringWriter text = new StringWriter();
                office.get(Exports.class).write(kind, text);
                // A later release may add columns, at the end.
                assertThat(text.toString().lines().toList())
                        .zipSatisfy(
                                Files.readAllLines(release.resolve(kind + ".csv")),
                                (now, then) -> assertThat(now + ",").startsWith(then + ","));
            }
            LocalDate next = office.get(SqlClient.class)
                    .sql("select max(day) + 1 from business_day")
                    .query(LocalDate.class)
                    .single();
            assertThat(office.get(BillRuns.class)
                            .issue(BillRunRequest.all(next), Progress.NONE)
                            .bills())
                    .isPositive();
            CloseOfDay.Closing closing = office.get(CloseOfDay.class).through(next, Progress.NONE);
            assertThat(closing.days()).isOne();
            assertThat(closing.setAside()).isZero();
            assertThat(office.get(Audit.class).run()).allMatch(Audit.Finding::holds);
        }
    }

    /** A database that has run a migration refuses to open once that file differs. */
    @ParameterizedTest
    @MethodSource("releases")
    void itsMigrationsAreUnchanged(Path release) throws IOException {
        List<String> listed = Files.readAllLines(release.resolve("migrations.sha256"));

        assertThat(listed).isNotEmpty().allSatisfy(line -> {
            String name = line.substring(line.lastIndexOf(' ') + 1);
            String sql = Files.readString(Path.of("src/main/resources/db/migration", name))
                    .replace("\r\n", "\n");
            assertThat(line)
                    .as(name)
                    .startsWith(HexFormat.of().formatHex(Secrets.sha256().digest(sql.getBytes(UTF_8))));
        });
    }
}
