package org.ratebook.bench;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.ratebook.office.Office;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.billing.RunRequest;
import org.ratebook.office.billing.RunResult;
import org.ratebook.office.platform.database.DatabaseLocation;
import org.ratebook.office.platform.tasks.Progress;
import org.springframework.util.FileSystemUtils;

/**
 * Times one bill run of a seeded town, beside a bare COPY of the rows that it wrote, and then the clerk's pages at that
 * size. A run happens once, so this is a plain program and not JMH. Its arguments are the number of services and,
 * for 15-minute meters in place of registers, the word {@code intervals}.
 */
public final class BillRunBenchmark {
    private static final List<String> WRITTEN =
            List.of("bill", "bill_part", "bill_line", "ledger_entry", "usage_history");

    private BillRunBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, SQLException {
        int services = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100_000;
        boolean intervals = List.of(arguments).contains("intervals");
        Path folder = Files.createTempDirectory("ratebook-bench-");
        try (Office office = Office.serve(new DatabaseLocation.Folder(folder.resolve("data")), "127.0.0.1", 0)) {
            report(
                    "Machine",
                    "%d cores, %,d MB heap",
                    Runtime.getRuntime().availableProcessors(),
                    Runtime.getRuntime().maxMemory() >> 20);
            long start = System.nanoTime();
            new SeededTown(office, folder).build(services, intervals);
            report(
                    "Building the town",
                    "%,d %s services in %.1f s",
                    services,
                    intervals ? "interval" : "register",
                    secondsSince(start));

            start = System.nanoTime();
            RunResult result = office.get(BillRuns.class).issue(RunRequest.all(SeededTown.BILLED_ON), Progress.NONE);
            double run = secondsSince(start);
            if (result.bills() != services) {
                throw new IllegalStateException("Not every service was billed. " + result.describe("Issued"));
            }
            report("Bill run", "%.1f s, or %,.0f a second. %s", run, services / run, result.describe("Issued"));
            double bare = bareCopy(office.get(DataSource.class), folder.resolve("rows"));
            report("Bare COPY of its rows", "%.1f s; the run takes %.1f times as long", bare, run / bare);

            PageTimes pages = new PageTimes(office, services);
            report("A static file", "%s", pages.time(number -> "/assets/icon.svg"));
            report("Account page", "%s", pages.time(number -> "/accounts/" + SeededTown.account(number)));
            report("Search by name", "%s", pages.time(number -> "/search?q=" + SeededTown.surname(number)));
            report("Search by meter", "%s", pages.time(number -> "/search?q=M" + number));
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    /** One connection, into tables with the same indexes and no checks or triggers. */
    private static double bareCopy(DataSource database, Path file) throws SQLException, IOException {
        double seconds = 0;
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
            for (String table : WRITTEN) {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                    copy.copyOut("copy " + table + " to stdout", out);
                }
                statement.execute("create table bare (like " + table + " including indexes)");
                long start = System.nanoTime();
                try (InputStream in = Files.newInputStream(file)) {
                    copy.copyIn("copy bare from stdin", in);
                }
                seconds += secondsSince(start);
                statement.execute("drop table bare");
            }
        }
        return seconds;
    }

    static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not among the dependencies
    static void report(String what, String format, Object... figures) {
        System.out.printf("%-24s %s%n", what, String.format(Locale.US, format, figures));
    }
}
