package org.ratebook.office.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.engine.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;

/** One data folder, shared by this process and by others that it starts. */
@Tag("slow")
class EmbeddedDatabaseTest {
    @TempDir
    static Path temporary;

    /** Uses the folder until its standard input ends. */
    static final class OtherProcess {
        public static void main(String[] arguments) throws IOException {
            EmbeddedServer server = EmbeddedServer.use(Path.of(arguments[0]));
            System.out.println(server.location().jdbcUrl());
            System.in.readAllBytes();
            server.release();
        }
    }

    private static Path folder() {
        return temporary.resolve("the town's $data");
    }

    private static Database open() {
        return Database.open(new DatabaseLocation.Folder(folder()));
    }

    private static boolean isRunning() {
        return Files.exists(folder().resolve("postgres/postmaster.pid"));
    }

    private static Process another() throws IOException {
        String java = ProcessHandle.current().info().command().orElseThrow();
        return new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        OtherProcess.class.getName(),
                        folder().toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    private static String ask(Database database, String sql) {
        return JdbcClient.create(database.dataSource())
                .sql(sql)
                .query(String.class)
                .single();
    }

    @Test
    void processesThatStartTogetherShareOneServerWhichTheLastStops() throws Exception {
        Process first = another();
        Process second = another();
        assertThat(first.inputReader().readLine())
                .isNotNull()
                .isEqualTo(second.inputReader().readLine());

        first.getOutputStream().close();
        assertThat(first.waitFor()).isZero();
        assertThat(isRunning()).isTrue();

        second.getOutputStream().close();
        assertThat(second.waitFor()).isZero();
        assertThat(isRunning()).isFalse();
    }

    @Test
    void theServerOfAKilledProcessIsTakenOverAndStopped() throws Exception {
        Process killed = another();
        killed.inputReader().readLine();
        killed.destroyForcibly().waitFor();
        assertThat(isRunning()).isTrue();

        open().close();

        assertThat(isRunning()).isFalse();
    }

    @Test
    void aServerThatDiesIsBroughtBackWhereItsUsersLookForIt() throws IOException {
        try (Database database = open()) {
            ask(database, "insert into setting values ('before', 'the crash') returning key");
            PostgresPrograms.run(
                    folder(), folder().resolve("none"), "pg_ctl", List.of("stop", "-D", "postgres", "-m", "immediate"));
            ((HikariDataSource) database.dataSource()).getHikariPoolMXBean().softEvictConnections();

            database.revive();

            assertThat(ask(database, "select value from setting where key = 'before'"))
                    .isEqualTo("the crash");
        }
    }

    @Test
    void itIsDurablePrivateAndKeepsItsData() throws IOException {
        try (Database database = open()) {
            ask(database, "insert into setting values ('kept', 'MUÑOZ') returning key");
            assertThat(Stream.of("fsync", "synchronous_commit", "listen_addresses")
                            .map(name -> ask(database, "show " + name)))
                    .containsExactly("on", "on", "127.0.0.1");
            String url = ((HikariDataSource) database.dataSource()).getJdbcUrl();
            assertThatThrownBy(() -> Database.open(new DatabaseLocation.Server(url + "&password=guessed", null)))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("password authentication failed")
                    .hasMessageNotContaining("guessed");
        }
        try (Database database = open()) {
            assertThat(ask(database, "select key from setting where value ilike 'muñoz'"))
                    .isEqualTo("kept");
        }
        if (FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder().resolve("password"))))
                    .isEqualTo("rw-------");
        }
    }

    @Test
    void aDatabaseFromALaterRatebookIsLeftAlone() {
        try (Database database = open()) {
            var jdbc = JdbcClient.create(database.dataSource());
            jdbc.sql("""
                    insert into flyway_schema_history values (9999, '9999', 'later', 'SQL', 'V9999__later.sql', 1, 'x', now(), 1, true);
                    comment on table flyway_schema_history is 'a later digest'""").update();
            assertThatThrownBy(EmbeddedDatabaseTest::open)
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("another version of Ratebook");
            jdbc.sql("delete from flyway_schema_history where version = '9999'").update();
        }
    }
}
