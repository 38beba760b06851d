package org.ratebook.bench;

import java.time.LocalDate;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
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
 * Whole bills a second on one core: a month of 15-minute kWh and kVARh on a schedule with time-of-use energy and three
 * demands. The meters are taken in turn and are too many for a core's own cache.
 */
@State(Scope.Thread)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xmx1g", "-XX:+UseSerialGC"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class RatingBenchmark {
    private static final int METERS = 1000;
    private static final int READINGS = 30 * 96;

    private final PeriodRates rates;
    private final Usage[] meters = new Usage[METERS];
    private final int[][] energy = new int[METERS][];
    private final int[][] reactive = new int[METERS][];
    private int next;

    public RatingBenchmark() {
        Book book = Shelf.standard().open("victorville-electric");
        BillingPeriod period = BillingPeriod.regular(LocalDate.of(2023, 7, 1), LocalDate.of(2023, 7, 31));
        rates = Rater.prepare(book, "large", period, Map.of("pcaf", "0.00357", "claf", "0.00168"), DatedValues.NONE);
        long start = period.from().atStartOfDay(book.zone()).toEpochSecond();
        SplittableRandom random = new SplittableRandom(1);
        for (int meter = 0; meter < METERS; meter++) {
            energy[meter] = random.ints(READINGS, 20_000_000, 120_000_000).toArray();
            reactive[meter] = random.ints(READINGS, 5_000_000, 40_000_000).toArray();
            meters[meter] = Usage.of(
                    Series.even("m" + meter, "kWh", Flow.FORWARD, start, 900, longs(energy[meter])),
                    Series.even("m" + meter, "kVARh", Flow.FORWARD, start, 900, longs(reactive[meter])));
        }
    }

    @Benchmark
    public RatedBill wholeBill() {
        return rates.rate(meters[nextMeter()]);
    }

    /** The baseline: the sum and highest of the kWh and the highest of the kVARh, with no hours, prices or lines. */
    @Benchmark
    public void bareLoop(Blackhole sink) {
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

    private static long[] longs(int[] millionths) {
        return IntStream.of(millionths).asLongStream().toArray();
    }

    private int nextMeter() {
        next = (next + 1) % METERS;
        return next;
    }
}
