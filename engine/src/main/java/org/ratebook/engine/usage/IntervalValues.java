package org.ratebook.engine.usage;

import java.util.Arrays;

/**
 * The readings of a series, in millionths. Rating is limited by memory bandwidth, so they are stored as ints rather
 * than longs whenever that is lossless, as it almost always is.
 */
sealed interface IntervalValues {
    static IntervalValues of(long[] millionths, int size) {
        long largest = 0;
        for (int i = 0; i < size; i++) {
            largest |= millionths[i] < 0 ? ~millionths[i] : millionths[i];
        }
        long unit = 1;
        while (largest / unit >= Narrow.LIMIT) {
            unit *= 10;
        }
        int[] counts = new int[size];
        for (int i = 0; i < size; i++) {
            counts[i] = (int) (unit == 1 ? millionths[i] : millionths[i] / unit);
            if (counts[i] * unit != millionths[i]) {
                return new Wide(Arrays.copyOf(millionths, size));
            }
        }
        return new Narrow(counts, unit);
    }

    int size();

    long get(int index);

    /** The highest reading in a range, never below zero. */
    long highest(int from, int to);

    void sumsAndHighs(int offset, int[] bounds, long[] sums, long[] highs);

    /** Readings as ints, in multiples of {@code unit} millionths, which is a power of ten. */
    record Narrow(int[] counts, long unit) implements IntervalValues {
        /** Any four counts add up within an int. */
        static final int LIMIT = Integer.MAX_VALUE / 4;

        @Override
        public int size() {
            return counts.length;
        }

        @Override
        public long get(int index) {
            return counts[index] * unit;
        }

        /** Keeps four independent maximums, so that the CPU can overlap the comparisons. */
        @Override
        public long highest(int from, int to) {
            int first = 0;
            int second = 0;
            int third = 0;
            int fourth = 0;
            int i = from;
            for (; i < to - 3; i += 4) {
                first = Math.max(first, counts[i]);
                second = Math.max(second, counts[i + 1]);
                third = Math.max(third, counts[i + 2]);
                fourth = Math.max(fourth, counts[i + 3]);
            }
            for (; i < to; i++) {
                first = Math.max(first, counts[i]);
            }
            return Math.max(Math.max(first, second), Math.max(third, fourth)) * unit;
        }

        /** Unrolled by four, because the runs are too short for the JIT compiler's own unrolling to pay. */
        @Override
        public void sumsAndHighs(int offset, int[] bounds, long[] sums, long[] highs) {
            int[] values = counts;
            for (int run = 0; run < sums.length; run++) {
                int i = offset + bounds[run];
                int end = offset + bounds[run + 1];
                long sum = 0;
                int high = 0;
                for (; i < end - 3; i += 4) {
                    sum += values[i] + values[i + 1] + values[i + 2] + values[i + 3];
                    high = Math.max(
                            high, Math.max(Math.max(values[i], values[i + 1]), Math.max(values[i + 2], values[i + 3])));
                }
                for (; i < end; i++) {
                    sum += values[i];
                    high = Math.max(high, values[i]);
                }
                sums[run] = sum * unit;
                highs[run] = high * unit;
            }
        }
    }

    record Wide(long[] millionths) implements IntervalValues {
        @Override
        public int size() {
            return millionths.length;
        }

        @Override
        public long get(int index) {
            return millionths[index];
        }

        @Override
        public long highest(int from, int to) {
            return Math.max(0, Arrays.stream(millionths, from, to).max().orElse(0));
        }

        @Override
        public void sumsAndHighs(int offset, int[] bounds, long[] sums, long[] highs) {
            for (int run = 0; run < sums.length; run++) {
                sums[run] = Arrays.stream(millionths, offset + bounds[run], offset + bounds[run + 1])
                        .sum();
                highs[run] = highest(offset + bounds[run], offset + bounds[run + 1]);
            }
        }
    }
}
