package org.ratebook.bench;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.engine.rating.PeriodRates;
import org.ratebook.engine.rating.RatedBill;
import org.ratebook.engine.rating.Rater;
import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;
import org.ratebook.engine.usage.Usage;
import org.ratebook.formats.book.Shelf;

/**
 * Whole bills a second on one core, each from a month of 15-minute readings on a schedule with time-of-use energy and
 * demands. The meters are taken in turn and are too many for a core's own cache.
 */
@State(Scope.Thread)
@Fork(
        value = 2,
        jvmArgsAppend = {"-Xmx1g", "-XX:+UseSerialGC"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class RatingBenchmark {
    private static final int METERS = 1000;
    private static final int READINGS = 30 * 96;

    private final PeriodRates medium;
    private final PeriodRates large;
    private final Usage[] energyOnly = new Usage[METERS];
    private final Usage[] withReactive = new Usage[METERS];
    private final int[][] energy = new int[METERS][];
    private final int[][] reactive = new int[METERS][];
    private int next;

    public RatingBenchmark() {
        Book book = Shelf.standard().open(TownFiles.ONE_BOOK);
        BillingPeriod period = BillingPeriod.regular(LocalDate.of(2023, 7, 1), LocalDate.of(2023, 7, 31));
        Map<String, String> factors = Map.of("pcaf", "0.00357", "claf", "0.00168");
        medium = Rater.prepare(book, "medium", period, factors, DatedValues.NONE);
        large = Rater.prepare(book, "large", period, factors, DatedValues.NONE);
        long start = period.from().atStartOfDay(book.zone()).toEpochSecond();
        SplittableRandom random = new SplittableRandom(1);
        for (int meter = 0; meter < METERS; meter++) {
            energy[meter] = random.ints(READINGS, 20_000_000, 120_000_000).toArray();
            reactive[meter] = random.ints(READINGS, 5_000_000, 40_000_000).toArray();
            Series kwh = Series.even("m" + meter, "kWh", Flow.FORWARD, start, 900, longs(energy[meter]));
            energyOnly[meter] = Usage.of(kwh);
            withReactive[meter] =
                    Usage.of(kwh, Series.even("m" + meter, "kVARh", Flow.FORWARD, start, 900, longs(reactive[meter])));
        }
    }

    public static void main(String[] arguments) throws RunnerException {
        Map<String, Result<?>> results = new HashMap<>();
        Options options =
                new OptionsBuilder().include(RatingBenchmark.class.getName()).build();
        new Runner(options, OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL))
                .run()
                .forEach(run -> results.put(run.getPrimaryResult().getLabel(), run.getPrimaryResult()));
        report("Rating a month of 15-minute kWh, whole bill, one core", results, "");
        report("The same with kVARh too, which doubles the readings", results, "WithReactive");
    }

    @Benchmark
    public RatedBill wholeBill() {
        return medium.rate(energyOnly[nextMeter()]);
    }

    @Benchmark
    public RatedBill wholeBillWithReactive() {
        return large.rate(withReactive[nextMeter()]);
    }

    /** The baseline: the sum and the highest of the kWh, with no hours, prices or lines. */
    @Benchmark
    public void bareLoop(Blackhole sink) {
        long sum = 0;
        int high = 0;
        for (int kwh : energy[nextMeter()]) {
            sum += kwh;
            high = Math.max(high, kwh);
        }
        sink.consume(sum);
        sink.consume(high);
    }

    /** The same, and the highest of the kVARh. */
    @Benchmark
    public void bareLoopWithReactive(Blackhole sink) {
        int meter = nextMeter();
        int[] kwh = energy[meter];
        int[] kvarh = reactive[meter];
        long sum = 0;
        int high = 0;
        int highReactive = 0;
        for (int i = 0; i < READINGS; i++) {
            sum += kwh[i];
            high = Math.max(high, kwh[i]);
            highReactive = Math.max(highReactive, kvarh[i]);
        }
        sink.consume(sum);
        sink.consume(high);
        sink.consume(highReactive);
    }

    private static void report(String work, Map<String, Result<?>> results, String suffix) {
        Result<?> whole = Objects.requireNonNull(results.get("wholeBill" + suffix));
        Result<?> bare = Objects.requireNonNull(results.get("bareLoop" + suffix));
        new Figure(work, perSecond(whole) + " a second", perSecond(bare) + " for the bare loop")
                .report("430,000 a second", whole.getScore() >= 430_000);
    }

    private static String perSecond(Result<?> result) {
        return Figure.count(Math.rint(result.getScore() / 1_000) * 1_000) + " ± "
                + Figure.count(Math.ceil(result.getScoreError() / 1_000) * 1_000);
    }

    private static long[] longs(int[] millionths) {
        return IntStream.of(millionths).asLongStream().toArray();
    }

    private int nextMeter() {
        next = (next + 1) % METERS;
        return next;
    }
}
