package org.ratebook.office.metering.rules;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.usage.Flaw;
import org.ratebook.engine.usage.Series;
import org.ratebook.office.metering.sql.IntervalDay;

/** Estimates readings for the gaps in a series. */
public final class GapEstimator {
    private static final int MOST_WEEKS_AWAY = 5;

    private GapEstimator() {}

    /**
     * Each missing interval takes the figure of the same clock time in the nearest week that has one, the earlier
     * first, or else the average rate.
     *
     * @param known the measured readings in and around the period; not empty
     * @param asZero whether the gaps are accepted as no use at all
     */
    public static Series fill(Series known, List<Flaw> gaps, ZoneId zone, boolean asZero) {
        Map<Long, Integer> byStart = new HashMap<>();
        long total = 0;
        long covered = 0;
        for (int i = 0; i < known.size(); i++) {
            byStart.put(known.start(i), i);
            total += known.millionths(i);
            covered += known.end(i) - known.start(i);
        }
        long step = known.end(known.size() / 2) - known.start(known.size() / 2);
        Series.Builder filled = IntervalChannel.of(known).builder(known.meter());
        for (Flaw gap : gaps) {
            for (long start = gap.start(); start < gap.end(); start += step) {
                long seconds = Math.min(step, gap.end() - start);
                Integer like = nearestWeek(byStart, Instant.ofEpochSecond(start).atZone(zone));
                long estimate = like == null
                        ? IntervalDay.share(total, seconds, covered)
                        : IntervalDay.share(known.millionths(like), seconds, known.end(like) - known.start(like));
                filled.add(start, seconds, asZero ? 0 : estimate);
            }
        }
        return filled.build();
    }

    private static @Nullable Integer nearestWeek(Map<Long, Integer> byStart, ZonedDateTime start) {
        return IntStream.rangeClosed(1, MOST_WEEKS_AWAY)
                .boxed()
                .flatMap(weeks -> Stream.of(start.minusWeeks(weeks), start.plusWeeks(weeks)))
                .map(time -> byStart.get(time.toEpochSecond()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
