package org.ratebook.engine.usage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ratebook.engine.Internal;
import org.ratebook.engine.Supported;

/**
 * One channel of one meter: readings in time order, exact to a millionth of a unit. Times are epoch seconds, so a
 * clock change is no special case. Readings are kept as they were given, repeats included; {@link #flaws()} says what
 * is wrong with them.
 */
@Supported
public final class Series {
    public static final long MILLION = 1_000_000;

    private static final long[] EVEN = {};

    private final String meter;
    private final String unit;
    private final Flow flow;
    private final long first;
    private final int step;

    /** Start and end of each reading in turn; empty when the readings are even. */
    private final long[] spans;

    private final IntervalValues values;
    private final List<Flaw> flaws;

    private Series(String meter, String unit, Flow flow, long first, int step, long[] spans, IntervalValues values) {
        this.meter = meter;
        this.unit = unit;
        this.flow = flow;
        this.first = first;
        this.step = step;
        this.spans = spans;
        this.values = values;
        this.flaws = FlawFinder.of(this);
    }

    /** Readings of equal length, each beginning where the last ended. The array is copied. */
    public static Series even(String meter, String unit, Flow flow, long start, int seconds, long[] millionths) {
        requirePositive(seconds);
        return new Series(meter, unit, flow, start, seconds, EVEN, IntervalValues.of(millionths, millionths.length));
    }

    public static Builder builder(String meter, String unit, Flow flow) {
        return new Builder(meter, unit, flow);
    }

    /** The same readings, as another meter's. */
    @Internal
    public Series ofMeter(String other) {
        return other.equals(meter) ? this : new Series(other, unit, flow, first, step, spans, values);
    }

    public String meter() {
        return meter;
    }

    public String unit() {
        return unit;
    }

    public Flow flow() {
        return flow;
    }

    public int size() {
        return values.size();
    }

    /** The length of every reading in seconds, or 0 when they differ or do not follow one another exactly. */
    public int step() {
        return step;
    }

    public long start(int reading) {
        return step > 0 ? first + (long) reading * step : spans[2 * reading];
    }

    public long end(int reading) {
        return step > 0 ? first + (reading + 1L) * step : spans[2 * reading + 1];
    }

    public long millionths(int reading) {
        return values.get(reading);
    }

    /** The sum of the readings as given, flawed ones included. */
    public BigDecimal total() {
        BigDecimal total = BigDecimal.ZERO;
        for (int i = 0; i < size(); i++) {
            total = total.add(BigDecimal.valueOf(values.get(i), 6));
        }
        return total;
    }

    /**
     * The sum and the highest (never below zero) of each run of readings. Run {@code i} is from reading
     * {@code offset + bounds[i]} up to {@code offset + bounds[i + 1]}.
     */
    @Internal
    public void sumsAndHighs(int offset, int[] bounds, long[] sums, long[] highs) {
        values.sumsAndHighs(offset, bounds, sums, highs);
    }

    /** The highest of the readings from one index up to another, never below zero. */
    @Internal
    public long highest(int from, int to) {
        return values.highest(from, to);
    }

    public List<Flaw> flaws() {
        return flaws;
    }

    private static void requirePositive(long seconds) {
        if (seconds <= 0) {
            throw new IllegalArgumentException("A reading must last some time, not " + seconds + " seconds");
        }
    }

    /** Gathers readings in any order. While they are even, it keeps only their values. */
    @Supported
    public static final class Builder {
        private final String meter;
        private final String unit;
        private final Flow flow;
        private long first;
        private int step;
        private long[] spans = EVEN;
        private long[] values = new long[4];
        private int size;
        private boolean ordered = true;

        private Builder(String meter, String unit, Flow flow) {
            this.meter = meter;
            this.unit = unit;
            this.flow = flow;
        }

        public Builder add(long start, long seconds, long millionths) {
            requirePositive(seconds);
            if (size == values.length) {
                values = Arrays.copyOf(values, 2 * size);
                spans = spans.length == 0 ? spans : Arrays.copyOf(spans, 4 * size);
            }
            if (size == 0) {
                first = start;
                step = (int) seconds;
            }
            if (spans.length > 0 || seconds != step || start != first + (long) size * step) {
                addSpan(start, start + seconds);
            }
            values[size++] = millionths;
            return this;
        }

        public Series build() {
            if (!ordered) {
                sort();
            }
            long start = spans.length == 0 ? first : spans[0];
            long length = spans.length == 0 ? step : spans[1] - start;
            boolean even = length <= Integer.MAX_VALUE;
            for (int i = 1; even && spans.length > 0 && i < size; i++) {
                even = spans[2 * i] == spans[2 * i - 1] && spans[2 * i + 1] - spans[2 * i] == length;
            }
            long[] kept = even ? EVEN : Arrays.copyOf(spans, 2 * size);
            return new Series(meter, unit, flow, start, even ? (int) length : 0, kept, IntervalValues.of(values, size));
        }

        private void addSpan(long start, long end) {
            if (spans.length == 0) {
                spans = new long[2 * values.length];
                for (int i = 0; i < size; i++) {
                    spans[2 * i] = first + (long) i * step;
                    spans[2 * i + 1] = spans[2 * i] + step;
                }
            }
            ordered &= size == 0 || start > spans[2 * size - 2];
            spans[2 * size] = start;
            spans[2 * size + 1] = end;
        }

        /** Sorts by time and then by value, so that the result does not depend on the order of a file's rows. */
        private void sort() {
            long[] oldSpans = spans.clone();
            long[] oldValues = values.clone();
            Integer[] order = new Integer[size];
            Arrays.setAll(order, i -> i);
            Arrays.sort(
                    order,
                    Comparator.<Integer>comparingLong(i -> oldSpans[2 * i])
                            .thenComparingLong(i -> oldSpans[2 * i + 1])
                            .thenComparingLong(i -> oldValues[i]));
            for (int i = 0; i < size; i++) {
                System.arraycopy(oldSpans, 2 * order[i], spans, 2 * i, 2);
                values[i] = oldValues[order[i]];
            }
            ordered = true;
        }
    }
}
