package org.ratebook.engine.rating;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ratebook.engine.Exact;
import org.ratebook.engine.usage.Series;

/** The fast path and usual case: readings of equal length, none of which crosses a segment boundary. */
final class RegularLoadProfile implements LoadProfile {
    private final Series series;
    private final int offset;
    private final int[] indexes;

    /** By segment. Filled lazily, since a series used only for one peak need not be summed. */
    private long[] sums = {};

    private long[] highs = {};

    /** Cached, because most lines are for all hours. */
    private long sumOfAll;

    private long highestOfAll;

    RegularLoadProfile(Series series, int offset, int[] indexes) {
        this.series = series;
        this.offset = offset;
        this.indexes = indexes;
    }

    @Override
    public Exact sum(UsageWindow window) {
        scan();
        if (isAll(window)) {
            return LoadProfile.units(sumOfAll);
        }
        long sum = 0;
        for (int slice : window.slices()) {
            sum += sums[slice];
        }
        return LoadProfile.units(sum);
    }

    @Override
    public Peak peak(UsageWindow window) {
        long found = highest(window);
        int step = series.step();
        Exact rate = HOUR % step == 0
                ? LoadProfile.units(found * (HOUR / step))
                : LoadProfile.units(found).times(Exact.of(HOUR, step));
        return new Peak(rate, step, () -> firstStartOf(found, window));
    }

    private long highest(UsageWindow window) {
        if (isAll(window)) {
            return highs.length == 0 ? series.highest(offset, offset + indexes[indexes.length - 1]) : highestOfAll;
        }
        scan();
        long highest = 0;
        for (int slice : window.slices()) {
            highest = Math.max(highest, highs[slice]);
        }
        return highest;
    }

    private void scan() {
        if (sums.length == 0) {
            sums = new long[indexes.length - 1];
            highs = new long[indexes.length - 1];
            series.sumsAndHighs(offset, indexes, sums, highs);
            long sum = 0;
            long highest = 0;
            for (int slice = 0; slice < sums.length; slice++) {
                sum += sums[slice];
                highest = Math.max(highest, highs[slice]);
            }
            sumOfAll = sum;
            highestOfAll = highest;
        }
    }

    private boolean isAll(UsageWindow window) {
        return window.slices().length == indexes.length - 1;
    }

    private long firstStartOf(long value, UsageWindow window) {
        return Arrays.stream(window.slices())
                .flatMap(slice -> IntStream.range(offset + indexes[slice], offset + indexes[slice + 1]))
                .filter(reading -> series.millionths(reading) == value)
                .mapToLong(series::start)
                .findFirst()
                .orElse(series.start(offset));
    }
}
