package org.ratebook.engine.rating;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.ratebook.engine.Exact;
import org.ratebook.engine.usage.Series;

/** The sums and peaks of one interval series, by time-of-use segment. */
sealed interface LoadProfile permits RegularLoadProfile, IrregularLoadProfile {
    int HOUR = 3600;

    /** The highest reading of a window as an hourly rate. The reading's start is found only if someone asks. */
    record Peak(Exact rate, long seconds, LongSupplier start) {}

    /**
     * The profile of a series that covers the period.
     *
     * @param shortest the fewest seconds that a peak may be averaged over
     */
    static LoadProfile of(Series series, TimeSegments segments, int shortest, Consumer<String> warnings) {
        if (series.step() >= Math.max(1, shortest) && (segments.start(0) - series.start(0)) % series.step() == 0) {
            Optional<int[]> indexes = segments.indexes(series.step());
            if (indexes.isPresent()) {
                return new RegularLoadProfile(
                        series, (int) ((segments.start(0) - series.start(0)) / series.step()), indexes.get());
            }
        }
        return new IrregularLoadProfile(series, segments, shortest, warnings);
    }

    Exact sum(UsageWindow window);

    /** The peak, which is zero where the window has no hours. */
    Peak peak(UsageWindow window);

    static Exact units(long millionths) {
        return Exact.of(BigDecimal.valueOf(millionths, 6));
    }
}
