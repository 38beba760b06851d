package org.ratebook.office.metering.sql;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.engine.usage.Flaw;
import org.ratebook.engine.usage.Series;
import org.ratebook.office.metering.rules.IntervalChannel;

/** One row of interval data: a channel of a meter on a local day. */
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared, and a bill run cannot afford to copy them.
public record IntervalDay(long meterId, LocalDate day, IntervalChannel channel, boolean estimated, byte[] packed) {

    /** The rows within a span of days as one series a channel. */
    public static Map<IntervalChannel, Series> join(
            String meter, List<IntervalDay> rows, LocalDate from, LocalDate to) {
        Map<IntervalChannel, Series.Builder> builders = new LinkedHashMap<>();
        for (IntervalDay row : rows) {
            if (row.within(from, to)) {
                IntervalCodec.unpack(
                        row.packed, builders.computeIfAbsent(row.channel, channel -> channel.builder(meter)));
            }
        }
        Map<IntervalChannel, Series> joined = new LinkedHashMap<>();
        builders.forEach((channel, builder) -> joined.put(channel, builder.build()));
        return joined;
    }

    /**
     * Cuts a series at each local midnight, so that any period is made of whole rows. A reading that spans midnight is
     * shared by time, to the millionth; one that a clock change left an hour adrift is joined to the one before.
     */
    public static Map<LocalDate, Series> cut(Series series, ZoneId zone) {
        Set<Long> slips = series.flaws().stream()
                .filter(flaw -> flaw.kind() == Flaw.Kind.CLOCK_SLIP)
                .flatMap(flaw -> Stream.of(flaw.start(), flaw.end()))
                .collect(Collectors.toSet());
        Map<LocalDate, Series> days = new LinkedHashMap<>();
        Series.Builder builder = null;
        LocalDate day = LocalDate.MIN;
        long midnight = Long.MIN_VALUE;
        for (int i = 0; i < series.size(); i++) {
            if (i > 0 && series.start(i) == series.start(i - 1)) {
                continue; // a repeated reading
            }
            long start =
                    i > 0 && !slips.isEmpty() && slips.contains(series.start(i)) ? series.end(i - 1) : series.start(i);
            long left = series.millionths(i);
            while (start < series.end(i)) {
                if (builder == null || start >= midnight) {
                    if (builder != null) {
                        days.put(day, builder.build());
                    }
                    builder = IntervalChannel.of(series).builder(series.meter());
                    day = LocalDate.ofInstant(Instant.ofEpochSecond(start), zone);
                    midnight = midnight(day.plusDays(1), zone);
                }
                long seconds = Math.min(series.end(i), midnight) - start;
                long share = share(left, seconds, series.end(i) - start);
                builder.add(start, seconds, share);
                left -= share;
                start += seconds;
            }
        }
        if (builder != null) {
            days.put(day, builder.build());
        }
        return days;
    }

    /** The part of a quantity that falls in some of its seconds, rounded toward zero. */
    public static long share(long millionths, long seconds, long ofSeconds) {
        return seconds == ofSeconds
                ? millionths
                : millionths / ofSeconds * seconds + millionths % ofSeconds * seconds / ofSeconds;
    }

    public static long midnight(LocalDate day, ZoneId zone) {
        return day.atStartOfDay(zone).toEpochSecond();
    }

    public boolean within(LocalDate from, LocalDate to) {
        return !day.isBefore(from) && day.isBefore(to);
    }

    public Series series(String meter) {
        Series.Builder builder = channel.builder(meter);
        IntervalCodec.unpack(packed, builder);
        return builder.build();
    }
}
