package org.ratebook.bench;

import static org.ratebook.bench.BillRunBenchmark.report;
import static org.ratebook.bench.BillRunBenchmark.secondsSince;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.ratebook.office.Office;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.billing.RunRequest;
import org.ratebook.office.billing.RunResult;
import org.ratebook.office.platform.database.DatabaseLocation;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.studio.BookComparisons;
import org.ratebook.office.studio.Comparison;
import org.ratebook.office.studio.Drafts;
import org.ratebook.office.studio.Figures;
import org.ratebook.office.studio.Scaling;
import org.ratebook.office.studio.Studies;
import org.ratebook.office.studio.TestPeriod;
import org.springframework.util.FileSystemUtils;

/**
 * Times the pricing of a year's bills under a draft, beside a bare COPY of those bills out of the database. Its
 * arguments are the number of bills and, for 15-minute meters in place of registers, the word {@code intervals}.
 */
public final class CompareBenchmark {
    private static final int MONTHS = 12;

    private CompareBenchmark() {}

    public static void main(String[] arguments) throws IOException, SQLException {
        int services = (arguments.length > 0 ? Integer.parseInt(arguments[0]) : 120_000) / MONTHS;
        boolean intervals = List.of(arguments).contains("intervals");
        LocalDate today = SeededTown.BILLED_ON.plusMonths(MONTHS - 1);
        TestPeriod year = new TestPeriod(SeededTown.FROM, today);
        Path folder = Files.createTempDirectory("ratebook-bench-");
        try (Office office = Office.serve(new DatabaseLocation.Folder(folder.resolve("data")), "127.0.0.1", 0)) {
            long start = System.nanoTime();
            new SeededTown(office, folder).buildOnOneBook(services, intervals, MONTHS);
            RunResult run = office.get(BillRuns.class).issue(RunRequest.all(today), Progress.NONE);
            if (run.bills() != (long) services * MONTHS) {
                throw new IllegalStateException("Not every month was billed. " + run.describe("Issued"));
            }
            report("Building and billing", "%.1f s. %s", secondsSince(start), run.describe("Issued"));

            long draft = office.get(Drafts.class)
                    .start(SeededTown.ONE_BOOK, "Five percent", today)
                    .id();
            office.get(Drafts.class).scale(draft, BigDecimal.valueOf(5), Scaling.ALL);
            start = System.nanoTime();
            office.get(Studies.class).price(draft, year, today, Progress.NONE);
            double study = secondsSince(start);
            report("Pricing under a draft", "%.1f s, or %,.0f bills a second", study, run.bills() / study);

            start = System.nanoTime();
            Comparison same = office.get(BookComparisons.class)
                    .compare(SeededTown.ONE_BOOK, SeededTown.ONE_BOOK, year, false, Progress.NONE)
                    .comparison();
            if (same.bills() != run.bills() || !same.after().equals(run.total())) {
                throw new IllegalStateException("The book does not reproduce its bills. " + Figures.summary(same));
            }
            report("A book with itself", "%.1f s, and the total is what was billed", secondsSince(start));

            double bare = bareRead(office.get(DataSource.class), intervals);
            report("Bare COPY of the bills", "%.1f s; the draft takes %.1f times as long", bare, study / bare);
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    /** One connection, and nothing is parsed. */
    private static double bareRead(DataSource database, boolean intervals) throws SQLException, IOException {
        List<String> tables =
                intervals ? List.of("bill_part", "bill_line", "interval_day") : List.of("bill_part", "bill_line");
        try (Connection connection = database.getConnection()) {
            long start = System.nanoTime();
            for (String table : tables) {
                connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyOut("copy (select * from " + table + ") to stdout", OutputStream.nullOutputStream());
            }
            return secondsSince(start);
        }
    }
}
