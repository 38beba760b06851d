package org.ratebook.office.platform.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Refusal;
import org.ratebook.office.Office;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.platform.audit.Audit;
import org.ratebook.office.platform.database.Database;
import org.ratebook.office.platform.database.DatabaseLocation;
import org.ratebook.office.platform.files.Exports;
import org.ratebook.office.platform.tasks.Progress;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;

class BackupTest extends MovingTest {
    @Autowired
    BillRuns runs;

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void aBilledTown() {
        file = folder.resolve("office.backup");
        importText("services", """
                account,name,class,book,schedule,meter,cycle,start,reading
                007,"José \\N\tMuñoz",commercial,victorville-electric,small,M1,1,2024-01-01,0
                """);
        importText("reads", "meter,date,reading\nM1,2024-02-01,1000\n");
        runs.issue(BillRunRequest.all(LocalDate.of(2024, 2, 2)), Progress.NONE);
        importText("payments", "id,account,date,amount,method\nP1,007,2024-02-10,50.00,check\n");
    }

    @Test
    void anOfficeMovesWholeToAServerWhereItIsNoSuperuser() {
        long rows = Backup.write(here(), file);
        DatabaseLocation server = emptyServer();

        assertThat(Restore.into(server, file)).isEqualTo(rows);

        try (Office moved = Office.open(server)) {
            for (String kind : List.of("bills", "balances", "ledger")) {
                StringWriter text = new StringWriter();
                moved.get(Exports.class).write(kind, text);
                assertThat(text.toString()).isEqualTo(exportText(kind)).contains("007");
            }
            assertThat(moved.get(Audit.class).run()).allMatch(Audit.Finding::holds);
            JdbcClient there = moved.get(JdbcClient.class);
            assertThat(there.sql("select name from account").query(String.class).single())
                    .isEqualTo(jdbc.sql("select name from account")
                            .query(String.class)
                            .single());
            assertThat(there.sql("select nextval(pg_get_serial_sequence('ledger_entry', 'id'))")
                            .query(Long.class)
                            .single())
                    .isGreaterThan(2);
            assertThatThrownBy(() -> there.sql("delete from ledger_entry").update())
                    .hasMessageContaining("ledger entry");
        }
    }

    @Test
    void workThatIsUnderWayNeitherStopsABackupNorEntersIt() throws SQLException {
        long before = Backup.write(here(), file);
        try (Connection working = database.getConnection()) {
            working.setAutoCommit(false);
            working.createStatement().execute("update account set name = 'x'; insert into setting values ('a', 'b')");

            assertThat(Backup.write(here(), file)).isEqualTo(before);
        }
    }

    @Test
    void workThatCommitsHalfWayThroughABackupIsWhollyLeftOut() throws SQLException {
        CompletableFuture<Long> backup;
        try (Connection holder = database.getConnection()) {
            holder.setAutoCommit(false);
            // Tables are written in the order of their names: this one after the bills and before the ledger.
            holder.createStatement().execute("lock table idempotency_key");
            backup = CompletableFuture.supplyAsync(() -> Backup.write(here(), file));
            var blocked = jdbc.sql("select exists (select from pg_locks where not granted)");
            while (!blocked.query(Boolean.class).single()) {
                assertThat(backup).isNotDone();
            }
            importText("reads", "meter,date,reading\nM1,2024-03-01,2000\n");
            runs.issue(BillRunRequest.all(LocalDate.of(2024, 3, 2)), Progress.NONE);
            importText("payments", "id,account,date,amount,method\nP2,007,2024-03-10,20.00,check\n");
        }
        backup.join();
        DatabaseLocation server = emptyServer();
        Restore.into(server, file);

        try (Office restored = Office.open(server)) {
            assertThat(restored.get(Audit.class).run()).allMatch(Audit.Finding::holds);
            var entries = "select count(*) from ledger_entry";
            assertThat(restored.get(JdbcClient.class)
                            .sql(entries)
                            .query(Long.class)
                            .single())
                    .isEqualTo(2);
            assertThat(jdbc.sql(entries).query(Long.class).single()).isEqualTo(4);
        }
    }

    @Test
    void aRestoreNeverOverwritesData() {
        Backup.write(here(), file);

        assertThatThrownBy(() -> Restore.into(here(), file))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("already holds data");
        assertAuditClean();
    }

    @Test
    void aBackupNeverOverwritesAnotherKindOfFile() throws IOException {
        Files.writeString(file, "minutes");

        assertThatThrownBy(() -> Backup.write(here(), file)).hasMessageContaining("is not a backup");
        assertThat(file).hasContent("minutes");
    }

    @Test
    void aMistypedFolderIsNotBackedUpAsAnEmptyOffice() {
        assertThatThrownBy(() -> Backup.write(new DatabaseLocation.Folder(folder.resolve("dta")), file))
                .hasMessageContaining("no office");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFileThatWasCutShortIsRefused() throws IOException {
        Backup.write(here(), file);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));

        assertThatThrownBy(() -> Restore.verify(file))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("not a whole backup");
    }

    @ParameterizedTest
    @CsvSource({"tables/ledger_entry.tsv, 50.00, 60.00", "manifest.tsv, ledger_entry, ledger_entrz"})
    void anAlteredFileIsRefused(String entry, String text, String altered) throws IOException {
        Backup.write(here(), file);
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(
                    zip.getPath(entry), Files.readString(zip.getPath(entry)).replace(text, altered));
        }

        assertThatThrownBy(() -> Restore.verify(file))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("checksum");
    }

    @Test
    void aBackupOfAnEarlierSchemaIsMigratedEvenWhereTheNewestWasAlreadySetUp() {
        DatabaseLocation server = emptyServer();
        try (Database early = Database.openAsIs(server)) {
            early.prepareEmpty("2");
            JdbcClient.create(early.dataSource())
                    .sql("insert into setting values ('office.name', 'Old Town')")
                    .update();
        }
        Backup.write(server, file);
        server = emptyServer();
        Database.open(server).close();

        Restore.into(server, file);

        try (Database restored = Database.openAsIs(server)) {
            assertThat(JdbcClient.create(restored.dataSource())
                            .sql("select value || (select count(*) from bill) from setting")
                            .query(String.class)
                            .single())
                    .isEqualTo("Old Town0");
        }
    }
}
