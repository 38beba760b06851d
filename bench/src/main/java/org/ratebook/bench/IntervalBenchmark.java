package org.ratebook.bench;

import static org.ratebook.bench.Figure.count;
import static org.ratebook.bench.Figure.seconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.office.billing.BillRunRequest;

/**
 * Imports a month of 15-minute readings from one CSV file, and bills it. It is given a heap several times smaller than
 * the file, which is the proof that memory does not grow with the readings.
 */
public final class IntervalBenchmark {
    private static final int METERS = 10_000;

    private IntervalBenchmark() {}

    private record Month(
            long readings,
            long bytes,
            double imported,
            double linesRead,
            double billed,
            double rowsRead,
            double rateByTime) {}

    public static void main(String[] arguments) throws Exception {
        int meters = Scale.of(METERS);
        month(meters / 10);
        Month small = month(meters / 10);
        Month large = month(meters);
        new Figure(
                        "Billing " + count(meters) + " interval meters (" + count(large.readings())
                                + " readings) from the database",
                        seconds(large.billed()),
                        seconds(large.rowsRead()) + " for a bare COPY of the readings out")
                .report("10 s", large.billed() <= 10);
        double rate = large.readings() / large.imported();
        new Figure(
                        "Importing those readings from " + count(large.bytes() >> 20) + " MB of CSV, " + Scale.heap(),
                        count(rate) + " a second",
                        count(large.readings() / large.linesRead()) + " to read its lines")
                .report("1,000,000 a second", rate >= 1_000_000);
        new Figure("Importing a week of them sorted by time, not by meter", count(large.rateByTime()) + " a second")
                .report("1,000,000 a second", large.rateByTime() >= 1_000_000);
        Scale.reportGrowth("Billing interval meters", small.billed(), large.billed());
        Scale.reportGrowth("Importing interval CSV", small.imported(), large.imported());
    }

    private static Month month(int meters) throws Exception {
        try (SeededTown town = new SeededTown()) {
            town.load(town.files().services(IntStream.range(0, meters), List.of(TownFiles.TIME_OF_USE), 0));
            Path file = town.files().usage(meters);
            Timed<Long> lines = Timed.run("Reading the lines", () -> lines(file));
            long readings = lines.value() - 1;
            double imported = Timed.run(count(readings) + " readings", () -> town.load(file))
                    .seconds();
            double billed = Timed.run("Bill run", () -> town.bill(BillRunRequest.all(TownFiles.billingDay(1)), meters))
                    .seconds();
            long bytes = Files.size(file);
            double rowsRead = BareCopy.out(town, "interval_day");
            Path week = town.files().usageByTime(meters);
            double byTime = Timed.run("A week by time", () -> town.load(week)).seconds();
            return new Month(readings, bytes, imported, lines.seconds(), billed, rowsRead, (lines(week) - 1) / byTime);
        }
    }

    private static long lines(Path file) throws IOException {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.count();
        }
    }
}
