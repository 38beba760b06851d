package org.ratebook.bench;

import static org.ratebook.bench.Figure.count;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.collections.CloseOfDay;
import org.ratebook.office.platform.tasks.Progress;

/**
 * Bills accounts that have been read, billed and paid each month for ten years, beside as many new ones. The old are
 * the first cycle of an office and the new its second, and the two are billed in turn. Then each leaves some bills
 * unpaid, and the days on which those fall past due are closed.
 */
public final class HistoryBenchmark {
    private static final int ACCOUNTS = 2_000;
    private static final int HISTORY = 120;
    private static final int TIMED_MONTHS = 9;
    private static final int LATE_MONTHS = 5;

    /** The four books give 19 or 20 days to pay. */
    private static final int LAST_DAY_ON_TIME = 19;

    /** About how much the same run varies. */
    private static final double AS_FAST = 1.1;

    private HistoryBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        int accounts = Scale.of(ACCOUNTS);
        List<Double> old = new ArrayList<>();
        List<Double> fresh = new ArrayList<>();
        List<Double> oldLate = new ArrayList<>();
        List<Double> freshLate = new ArrayList<>();
        try (SeededTown town = new SeededTown()) {
            town.load(town.files().values());
            town.load(town.files().services(cycle(1, accounts), TownFiles.FOUR_BOOKS, 0));
            for (int month = 1; month <= HISTORY; month++) {
                bill(town, 1, accounts, month);
            }
            town.load(town.files().services(cycle(2, accounts), TownFiles.FOUR_BOOKS, HISTORY));
            for (int month = HISTORY + 1; month <= HISTORY + TIMED_MONTHS; month++) {
                old.add(bill(town, 1, accounts, month));
                fresh.add(bill(town, 2, accounts, month));
            }
            for (int turn = 1; turn <= 2 * LATE_MONTHS; turn++) {
                int cycle = 2 - turn % 2;
                (cycle == 1 ? oldLate : freshLate)
                        .add(closeLateDays(town, cycle, accounts, HISTORY + TIMED_MONTHS + turn));
            }
        }
        new Figure(
                        "Billing " + count(accounts) + " accounts with ten years of history",
                        count(1_000 * median(old)) + " ms",
                        count(1_000 * median(fresh)) + " ms for new accounts")
                .report("as fast, within a tenth", median(old) <= AS_FAST * median(fresh));
        new Figure(
                        "Closing the days on which they all fall past due",
                        count(1_000 * median(oldLate)) + " ms",
                        count(1_000 * median(freshLate)) + " ms for new accounts")
                .report("as fast, within a tenth", median(oldLate) <= AS_FAST * median(freshLate));
    }

    /** Bills both cycles, of which one pays late, and gives the seconds of the closes that charge it and give it notice. */
    private static double closeLateDays(SeededTown town, int late, int accounts, int month) throws Exception {
        LocalDate billed = TownFiles.billingDay(month);
        bill(town, 3 - late, accounts, month);
        town.load(town.files().reads(cycle(late, accounts), month));
        town.bill(new BillRunRequest(billed, late), accounts);
        CloseOfDay closeOfDay = town.office().get(CloseOfDay.class);
        closeOfDay.through(billed.plusDays(LAST_DAY_ON_TIME), Progress.NONE);
        double seconds = Timed.run(
                        "Late days of month " + month + ", cycle " + late,
                        () -> closeOfDay.through(billed.plusDays(LAST_DAY_ON_TIME + 2), Progress.NONE))
                .seconds();
        town.pay(billed.plusDays(LAST_DAY_ON_TIME + 3), "true");
        return seconds;
    }

    /** Reads, bills and pays a month, and gives the seconds of the bill run alone. */
    private static double bill(SeededTown town, int cycle, int accounts, int month) throws Exception {
        BillRunRequest request = new BillRunRequest(TownFiles.billingDay(month), cycle);
        town.load(town.files().reads(cycle(cycle, accounts), month));
        double seconds = Timed.run("Month " + month + ", cycle " + cycle, () -> town.bill(request, accounts))
                .seconds();
        town.pay(request.on(), "true");
        return seconds;
    }

    private static IntStream cycle(int cycle, int accounts) {
        return IntStream.range(0, accounts).map(index -> index * TownFiles.CYCLES + cycle - 1);
    }

    private static double median(List<Double> seconds) {
        return seconds.stream().sorted().toList().get(seconds.size() / 2);
    }
}
