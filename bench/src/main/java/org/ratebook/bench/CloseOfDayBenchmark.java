package org.ratebook.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.ratebook.engine.Money;
import org.ratebook.office.Office;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.billing.RunRequest;
import org.ratebook.office.collections.CloseOfDay;
import org.ratebook.office.payments.Method;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.platform.database.DatabaseLocation;
import org.ratebook.office.platform.tasks.Progress;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.FileSystemUtils;

/**
 * Times each close of the five weeks after a bill run that a tenth of a seeded town does not pay. The baseline is one
 * query for what those accounts owe, which is the least that a close must learn. Its argument is the number of services.
 */
public final class CloseOfDayBenchmark {
    private static final int DAYS = 38;
    private static final int PAYMENTS_AT_ONCE = 5_000;

    private CloseOfDayBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        int services = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100_000;
        Path folder = Files.createTempDirectory("ratebook-bench-");
        try (Office office = Office.serve(new DatabaseLocation.Folder(folder.resolve("data")), "127.0.0.1", 0)) {
            JdbcClient jdbc = office.get(JdbcClient.class);
            new SeededTown(office, folder).build(services, false);
            office.get(BillRuns.class).issue(RunRequest.all(SeededTown.BILLED_ON), Progress.NONE);
            payNineTenths(office, jdbc);

            timed("Baseline", () -> jdbc.sql("""
                    select count(*) || ' unpaid bills read.' from ledger_balance b, ledger_unpaid(b.account_id, 'infinity', 'infinity')
                    where b.balance > 0""").query(String.class).single());
            for (int days = 0; days < DAYS; days++) {
                LocalDate day = SeededTown.BILLED_ON.plusDays(days);
                timed(
                        day.toString(),
                        () -> office.get(CloseOfDay.class)
                                .through(day, Progress.NONE)
                                .describe());
            }
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static void payNineTenths(Office office, JdbcClient jdbc) {
        List<NewPayment> payments = jdbc.sql(
                        "select account_id, balance from ledger_balance where account_id % 10 <> 0")
                .query((row, index) -> NewPayment.of(
                        "bench-" + index,
                        row.getLong(1),
                        SeededTown.BILLED_ON.plusWeeks(1),
                        Money.of(row.getString(2)),
                        Method.CHECK))
                .list();
        for (int from = 0; from < payments.size(); from += PAYMENTS_AT_ONCE) {
            office.get(Payments.class)
                    .takeAll(payments.subList(from, Math.min(payments.size(), from + PAYMENTS_AT_ONCE)));
        }
    }

    private static void timed(String what, Supplier<String> work) {
        long start = System.nanoTime();
        String result = work.get();
        System.out.printf(Locale.US, "%-10s %6.2f s  %s%n", what, (System.nanoTime() - start) / 1e9, result);
    }
}
