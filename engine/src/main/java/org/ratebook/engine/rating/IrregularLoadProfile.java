package org.ratebook.engine.rating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.usage.Series;

/** The general case, for any series. A reading that crosses a boundary is prorated by time; a repeat counts once. */
final class IrregularLoadProfile implements LoadProfile {
    private record Reading(long start, long end, Exact amount) {
        long seconds() {
            return end - start;
        }

        Exact between(long from, long to) {
            long shared = Math.min(end, to) - Math.max(start, from);
            return shared == seconds() ? amount : amount.times(Exact.of(shared, seconds()));
        }
    }

    /** Meter clocks drift, so an hourly reading may run a little long and still be used for time-of-use rates. */
    private static final int LONGEST_WITH_AN_HOUR = HOUR + 300;

    private static final Peak NO_PEAK = new Peak(Exact.ZERO, 0, () -> 0);

    private final Exact[] sums;
    private final Peak[] peaks;
    private final Consumer<String> warnings;

    /** The longest reading that lies in two time-of-use periods, in seconds. */
    private long longestAcrossPeriods;

    IrregularLoadProfile(Series series, TimeSegments segments, int shortest, Consumer<String> warnings) {
        this.warnings = warnings;
        this.sums = new Exact[segments.count()];
        this.peaks = new Peak[segments.count()];
        Arrays.fill(sums, Exact.ZERO);
        Arrays.fill(peaks, NO_PEAK);
        int first = 0;
        for (Reading reading : gathered(readings(series, segments), shortest)) {
            if (reading.start() < segments.start(0) || reading.end() > segments.end()) {
                warnings.accept(
                        "A " + series.unit() + " reading runs past an end of the period and is shared by time.");
            }
            while (first < segments.count() && segments.start(first + 1) <= reading.start()) {
                first++;
            }
            Peak peak = new Peak(
                    reading.amount().times(Exact.of(HOUR, reading.seconds())), reading.seconds(), reading::start);
            for (int slice = first; slice < segments.count() && segments.start(slice) < reading.end(); slice++) {
                sums[slice] = sums[slice].plus(reading.between(segments.start(slice), segments.start(slice + 1)));
                peaks[slice] = higher(peaks[slice], peak);
                if (!segments.samePeriods(first, slice)) {
                    longestAcrossPeriods = Math.max(longestAcrossPeriods, reading.seconds());
                }
            }
        }
    }

    @Override
    public Exact sum(UsageWindow window) {
        requireHours(window);
        return Arrays.stream(window.slices()).mapToObj(slice -> sums[slice]).reduce(Exact.ZERO, Exact::plus);
    }

    @Override
    public Peak peak(UsageWindow window) {
        requireHours(window);
        return Arrays.stream(window.slices())
                .mapToObj(slice -> peaks[slice])
                .reduce(NO_PEAK, IrregularLoadProfile::higher);
    }

    private static Peak higher(Peak earlier, Peak later) {
        return later.rate().compareTo(earlier.rate()) > 0 ? later : earlier;
    }

    private void requireHours(UsageWindow window) {
        if (window.hours() == null || longestAcrossPeriods == 0) {
            return;
        }
        if (longestAcrossPeriods > LONGEST_WITH_AN_HOUR) {
            throw new Refusal(
                    "a reading of " + longestAcrossPeriods / 60 + " minutes does not say in which hours it was used",
                    "A time-of-use schedule needs readings of an hour or less, or time-of-use registers.");
        }
        warnings.accept("Some readings lie in two time-of-use periods and are shared by time.");
    }

    private static List<Reading> readings(Series series, TimeSegments segments) {
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < series.size(); i++) {
            boolean repeat = i > 0 && series.start(i) == series.start(i - 1) && series.end(i) == series.end(i - 1);
            if (!repeat && series.end(i) > segments.start(0) && series.start(i) < segments.end()) {
                readings.add(new Reading(series.start(i), series.end(i), LoadProfile.units(series.millionths(i))));
            }
        }
        return readings;
    }

    /** Sums readings shorter than the demand interval into clock-aligned intervals of that length. */
    private static List<Reading> gathered(List<Reading> readings, int seconds) {
        List<Reading> gathered = new ArrayList<>();
        Map<Long, Exact> byClock = new TreeMap<>();
        for (Reading reading : readings) {
            if (reading.seconds() >= seconds) {
                gathered.add(reading);
                continue;
            }
            for (long at = reading.start() - Math.floorMod(reading.start(), seconds);
                    at < reading.end();
                    at += seconds) {
                byClock.merge(at, reading.between(at, at + seconds), Exact::plus);
            }
        }
        byClock.forEach((start, amount) -> gathered.add(new Reading(start, start + seconds, amount)));
        gathered.sort(Comparator.comparingLong(Reading::start));
        return gathered;
    }
}
