package org.ratebook.engine.rating;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.ratebook.engine.Exact;
import org.ratebook.engine.usage.Series;

/** The sums and peaks of one interval series, by time-of-use segment. */
sealed interface Profile permits EvenProfile, UnevenProfile {
    int HOUR = 3600;

    /** The highest reading of a window as an hourly rate. The reading's start is found only if someone asks. */
    record Peak(Exact rate, long seconds, LongSupplier start) {}

    /**
     * The profile of a series that covers the period.
     *
     * @param shortest the fewest seconds that a peak may be averaged over
     */
    static Profile of(Series series, Slices slices, int shortest, Consumer<String> warnings) {
        if (series.step() >= Math.max(1, shortest) && (slices.start(0) - series.start(0)) % series.step() == 0) {
            Optional<int[]> indexes = slices.indexes(series.step());
            if (indexes.isPresent()) {
                return new EvenProfile(
                        series, (int) ((slices.start(0) - series.start(0)) / series.step()), indexes.get());
            }
        }
        return new UnevenProfile(series, slices, shortest, warnings);
    }

    Exact sum(Window window);

    /** The peak, which is zero where the window has no hours. */
    Peak peak(Window window);

    static Exact units(long millionths) {
        return Exact.of(BigDecimal.valueOf(millionths, 6));
    }
}
