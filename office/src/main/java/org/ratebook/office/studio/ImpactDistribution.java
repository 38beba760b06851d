package org.ratebook.office.studio;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A histogram of the changes in bills, in bands of one round width. The outer 2% on each side falls in an open band and
 * does not set the width, so that one outlier cannot squeeze the other bills into a single band.
 *
 * @param median the change of the middle bill; null when there are none
 */
public record ImpactDistribution(@Nullable BigDecimal median, List<Band> bands) {
    private static final int MOST_BANDS = 10;
    private static final int TAIL = 50;

    /** The bills that change by at least {@code from} and less than {@code below}; null is an open end. */
    public record Band(@Nullable BigDecimal from, @Nullable BigDecimal below, long bills) {}

    /** Takes the number of bills for each change, in cents or in hundredths of a percent. */
    public static ImpactDistribution of(NavigableMap<Long, Long> counts) {
        long all = count(counts);
        if (all == 0) {
            return new ImpactDistribution(null, List.of());
        }
        long low = ranked(counts, all / TAIL);
        long high = ranked(counts, all - 1 - all / TAIL);
        long width = LongStream.iterate(1, power -> power * 10)
                .flatMap(power -> LongStream.of(power, 2 * power, 5 * power))
                .filter(step -> Math.floorDiv(high, step) - Math.floorDiv(low, step) < MOST_BANDS)
                .findFirst()
                .orElseThrow();
        List<Band> bands = new ArrayList<>();
        long edge = Math.floorDiv(low, width) * width;
        if (counts.firstKey() < edge) {
            bands.add(new Band(null, whole(edge), count(counts.headMap(edge))));
        }
        for (; edge <= high; edge += width) {
            bands.add(new Band(whole(edge), whole(edge + width), count(counts.subMap(edge, edge + width))));
        }
        if (counts.lastKey() >= edge) {
            bands.add(new Band(whole(edge), null, count(counts.tailMap(edge))));
        }
        return new ImpactDistribution(whole(ranked(counts, (all - 1) / 2)), bands);
    }

    private static long ranked(NavigableMap<Long, Long> counts, long rank) {
        long passed = 0;
        for (Map.Entry<Long, Long> change : counts.entrySet()) {
            passed += change.getValue();
            if (passed > rank) {
                return change.getKey();
            }
        }
        return counts.lastKey();
    }

    public static long count(Map<Long, Long> counts) {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    private static BigDecimal whole(long hundredths) {
        return BigDecimal.valueOf(hundredths, 2);
    }
}
