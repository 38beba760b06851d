package org.ratebook.bench;

import static org.ratebook.bench.Figure.count;
import static org.ratebook.bench.Figure.seconds;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.collections.CloseOfDay;
import org.ratebook.office.platform.audit.Audit;
import org.ratebook.office.platform.backup.Backup;
import org.ratebook.office.platform.tasks.Progress;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * A month in a city of register-read services: import, bill, take nine tenths of the payments, close each day, and bill
 * again while clerks work. A city a tenth of the size goes first, for comparison, and one of a hundredth before that, to
 * warm the JVM.
 */
public final class CityBenchmark {
    private static final int SERVICES = 1_000_000;
    private static final int USERS = 20;
    private static final LocalDate BILLED_ON = TownFiles.billingDay(1);

    private final SeededTown town;
    private final int services;
    private final boolean reported;
    private final Map<String, Double> times = new LinkedHashMap<>();

    private CityBenchmark(SeededTown town, int services, boolean reported) {
        this.town = town;
        this.services = services;
        this.reported = reported;
    }

    public static void main(String[] arguments) throws Exception {
        int services = Scale.of(SERVICES);
        month(services / 100, false);
        Map<String, Double> small = month(services / 10, false);
        Map<String, Double> large = month(services, true);
        large.forEach((work, seconds) -> Scale.reportGrowth(work, small.getOrDefault(work, 0.0), seconds));
    }

    private static Map<String, Double> month(int services, boolean reported) throws Exception {
        try (SeededTown town = new SeededTown()) {
            CityBenchmark city = new CityBenchmark(town, services, reported);
            city.build();
            city.bill();
            city.closeEachDay();
            if (reported) {
                city.auditAndBackUp();
                city.billWhileClerksWork();
            }
            return city.times;
        }
    }

    private void build() throws Exception {
        town.load(town.files().values());
        Path listed = town.files().services(IntStream.range(0, services), TownFiles.FOUR_BOOKS, 0);
        Path read = town.files().reads(IntStream.range(0, services), 1);
        times.put(
                "Importing services",
                Timed.run(count(services) + " services", () -> town.load(listed))
                        .seconds());
        times.put(
                "Importing reads",
                Timed.run("Their reads", () -> town.load(read)).seconds());
    }

    private void bill() throws Exception {
        double run = Timed.run("Bill run", () -> town.bill(BillRunRequest.all(BILLED_ON), services))
                .seconds();
        times.put("The bill run", run);
        if (reported) {
            double bare = BareCopy.in(town, "bill", "bill_part", "bill_line", "ledger_entry", "usage_history");
            new Figure(
                            "Billing and posting " + count(services) + " register-read services, " + Scale.heap(),
                            seconds(run),
                            seconds(bare) + " for a bare COPY of the same rows")
                    .report("100 s", run <= 100);
        }
        times.put(
                "Importing payments",
                Timed.run("Payments", () -> town.pay(BILLED_ON.plusWeeks(1), "id % 10 <> 0"))
                        .seconds());
    }

    private void closeEachDay() throws Exception {
        double bare = Timed.run(
                        "Reading what is unpaid",
                        () -> town.office()
                                .get(JdbcClient.class)
                                .sql("""
                select count(e.key) from ledger_balance b join ledger_entry e using (account_id) where b.balance > 0""")
                                .query(Long.class)
                                .single())
                .seconds();
        List<Timed<CloseOfDay.Closing>> days = new ArrayList<>();
        for (LocalDate day : BILLED_ON.datesUntil(BILLED_ON.plusMonths(1)).toList()) {
            days.add(Timed.run(
                    "Closing " + day, () -> town.office().get(CloseOfDay.class).through(day, Progress.NONE)));
        }
        if (days.stream().anyMatch(day -> day.value().setAside() > 0)) {
            throw new IllegalStateException("Close of day set accounts aside");
        }
        days.sort(Comparator.comparing(Timed::seconds));
        Timed<CloseOfDay.Closing> slowest = days.get(days.size() - 1);
        times.put("A month of closes", days.stream().mapToDouble(Timed::seconds).sum());
        if (reported) {
            System.err.println(slowest.value().describe());
            new Figure(
                            "Closing a day for " + count(services) + " accounts, a tenth of them overdue",
                            seconds(slowest.seconds()) + " on the slowest of " + days.size() + " days; median "
                                    + seconds(days.get(days.size() / 2).seconds()),
                            seconds(bare) + " to read the entries of those who owe")
                    .report("60 s", slowest.seconds() <= 60);
        }
    }

    private void auditAndBackUp() throws Exception {
        Timed<List<Audit.Finding>> audit = Timed.run("Audit", town.office().get(Audit.class)::run);
        if (!audit.value().stream().allMatch(Audit.Finding::holds)) {
            throw new IllegalStateException("The audit failed: " + audit.value());
        }
        new Figure("Auditing that month, every bill priced again", seconds(audit.seconds())).report();
        Path file = town.folder().resolve("office.backup");
        Timed<Long> backup = Timed.run("Backup", () -> Backup.write(town.database(), file));
        new Figure(
                        "Backing it up",
                        seconds(backup.seconds()) + " for " + count(backup.value()) + " rows, "
                                + count(Files.size(file) >> 20) + " MB")
                .report();
    }

    private void billWhileClerksWork() throws Exception {
        LocalDate day = TownFiles.billingDay(2);
        town.load(town.files().reads(IntStream.range(0, services), 2));
        Counter counter = new Counter(town.office(), USERS, services, day);
        double run = counter.during(() -> Timed.run("Bill run", () -> town.bill(BillRunRequest.all(day), services)))
                .seconds();
        new Figure("The next month's bill run, while " + USERS + " users work", seconds(run)).report();
        report(counter, "Search", Counter.Request.SEARCH);
        report(counter, "Account page", Counter.Request.ACCOUNT);
        report(counter, "Payment, with its receipt page", Counter.Request.PAYMENT);
    }

    private static void report(Counter counter, String work, Counter.Request request) {
        new Figure(
                        work + ", during that run",
                        "95% of " + count(counter.count(request)) + " under " + count(counter.millis(request, 95))
                                + " ms; median " + count(counter.millis(request, 50)) + " ms",
                        "95% under " + count(counter.millis(Counter.Request.STATIC_FILE, 95)) + " ms for a static file")
                .report("200 ms", counter.millis(request, 95) < 200);
    }
}
