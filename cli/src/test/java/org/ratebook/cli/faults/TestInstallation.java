package org.ratebook.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.ratebook.cli.DataFolderTest;
import org.ratebook.office.Office;
import org.ratebook.office.platform.audit.Audit;
import org.ratebook.office.platform.database.Database;
import org.ratebook.office.platform.database.DatabaseLocation;
import org.ratebook.office.platform.files.Exports;
import org.ratebook.office.platform.files.Imports;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.FileSystemUtils;

/**
 * A new office with a durable embedded database, and the processes that a test starts on it. The test's own process
 * has the office open, to set it up and look into it, but serves nothing and so helps with nothing.
 */
final class TestInstallation implements AutoCloseable {
    static final String SERVICES = "account,name,class,book,schedule,meter,cycle,start,reading\n";

    private static final Path EMPTY_OFFICE =
            Path.of("target", "empty-office" + System.getProperty("ratebook.fork", ""));
    private static boolean emptyOfficeIsMade;

    private final Path folder;
    private final Path data;
    private final Office office;
    private final List<ChildProcess> children = new ArrayList<>();
    private final List<Connection> holders = new ArrayList<>();

    TestInstallation(Path folder) throws IOException {
        DataFolderTest.requireSlowRun();
        this.folder = folder;
        this.data = folder.resolve("data");
        copyEmptyOffice(data);
        this.office = Office.open(new DatabaseLocation.Folder(data));
    }

    /** Quicker than making each anew. */
    private static synchronized void copyEmptyOffice(Path to) throws IOException {
        if (!emptyOfficeIsMade) {
            FileSystemUtils.deleteRecursively(EMPTY_OFFICE);
            Database.open(new DatabaseLocation.Folder(EMPTY_OFFICE)).close();
            emptyOfficeIsMade = true;
        }
        try (Stream<Path> files = Files.walk(EMPTY_OFFICE)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(EMPTY_OFFICE.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    <T> T get(Class<T> service) {
        return office.get(service);
    }

    /**
     * Invented shops, numbered from 1, that use nothing in January or February 2024. Each month is Victorville's $61.76
     * meter charge and 2.85%: $63.52. A bill of February 1 is due on the 20th, and its late charge of 0.8% is $0.51.
     */
    void openShops(int count) throws IOException {
        load(
                "services",
                SERVICES + rows(count, "#,Shop #,commercial,victorville-electric,smaller,M#,1,2024-01-01,0\n"));
        load("reads", "meter,date,reading\n" + rows(count, "M#,2024-02-01,0\nM#,2024-03-01,0\n"));
    }

    private static String rows(int count, String row) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> row.replace("#", Integer.toString(number)))
                .collect(Collectors.joining());
    }

    Path file(String kind, String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, kind, ".csv"), text);
    }

    void load(String kind, String text) throws IOException {
        get(Imports.class).load(kind, file(kind, text));
    }

    ChildProcess serve(int cores) throws IOException {
        return start(cores, "serve", "--port", "0");
    }

    ChildProcess start(int cores, String... arguments) throws IOException {
        var child = new ChildProcess(
                folder,
                cores,
                Stream.concat(Stream.of(arguments), Stream.of("--data", data.toString()))
                        .toList());
        children.add(child);
        return child;
    }

    void update(String sql) {
        get(JdbcClient.class).sql(sql).update();
    }

    List<String> texts(String sql) {
        return get(JdbcClient.class).sql(sql).query(String.class).list();
    }

    long count(String rows) {
        return Long.parseLong(texts("select count(*) from " + rows).get(0));
    }

    void awaitCount(long count, String rows) {
        Await.until("there are " + count + " of " + rows, () -> count(rows) == count);
    }

    /** Takes a lock and keeps it until {@link #release}, to stop another process at a known statement. */
    void hold(String sql) throws SQLException {
        Connection holder = connect();
        holders.add(holder);
        holder.setAutoCommit(false);
        holder.createStatement().execute(sql);
    }

    /** Waits until so many statements with these words are stopped at a lock. */
    void awaitBlocked(int count, String words) {
        awaitCount(count, "pg_stat_activity where wait_event_type = 'Lock' and query ilike '%" + words + "%'");
    }

    void release() throws SQLException {
        for (Connection holder : holders) {
            holder.close();
        }
        holders.clear();
    }

    /** Kills every process of this site's PostgreSQL, with SIGKILL. */
    void killDatabase() throws IOException {
        String id = Files.readAllLines(data.resolve("postgres/postmaster.pid")).get(0);
        ProcessHandle server = ProcessHandle.of(Long.parseLong(id.strip())).orElseThrow();
        // The workers go first: one that outlived the server would give up its locks, and let another's work through.
        server.descendants().toList().forEach(ProcessHandle::destroyForcibly);
        server.destroyForcibly();
        pool().getHikariPoolMXBean().softEvictConnections();
    }

    void awaitDatabase() {
        Await.until("the database is back", () -> {
            try (Connection connection = connect()) {
                return connection.isValid(0);
            } catch (SQLException notYet) {
                return false;
            }
        });
    }

    private Connection connect() throws SQLException {
        return DriverManager.getConnection(pool().getJdbcUrl(), null, pool().getPassword());
    }

    private HikariDataSource pool() {
        return (HikariDataSource) get(DataSource.class);
    }

    String export(String kind) {
        var text = new StringWriter();
        get(Exports.class).write(kind, text);
        return text.toString();
    }

    void assertAuditClean() {
        assertThat(get(Audit.class).run()).allMatch(Audit.Finding::holds);
    }

    @Override
    public void close() throws SQLException {
        try (office) {
            for (ChildProcess child : children) {
                child.kill();
                System.err.print(child.output());
            }
            release();
        }
    }
}
