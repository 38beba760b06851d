package org.ratebook.office.metering.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.usage.Flaw;
import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;
import org.ratebook.engine.usage.Usage;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.MeterRequirements;
import org.ratebook.office.accounts.Service;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.metering.BillingHold;
import org.ratebook.office.metering.ReviewReason;
import org.ratebook.office.metering.UnbilledUsage;
import org.ratebook.office.metering.UsagePeriod;
import org.ratebook.office.metering.sql.IntervalDay;

/** The periods of one service that is billed from cycle day to cycle day, on interval data or on no meter at all. */
public record CyclePeriods(
        ServiceDetails details, Map<Long, List<IntervalDay>> rows, Function<LocalDate, MeterRequirements> needsOn) {
    static LocalDate end(Service service, LocalDate from) {
        return service.noLaterThanStop(service.cycleDayAfter(from));
    }

    /** The stretches of a period that a series, which lies within it, does not cover. */
    public static List<Flaw> gaps(@Nullable Series series, long from, long to) {
        if (series == null) {
            return List.of(new Flaw(Flaw.Kind.GAP, from, to));
        }
        return Stream.of(
                        List.of(new Flaw(Flaw.Kind.GAP, from, series.start(0))),
                        series.flaws(),
                        List.of(new Flaw(Flaw.Kind.GAP, series.end(series.size() - 1), to)))
                .flatMap(List::stream)
                .filter(flaw -> flaw.start() < flaw.end()
                        && (flaw.kind() == Flaw.Kind.GAP || flaw.kind() == Flaw.Kind.CLOCK_SLIP))
                .toList();
    }

    public UnbilledUsage between(LocalDate from, LocalDate through) {
        List<UsagePeriod> periods = new ArrayList<>(1);
        LocalDate start = from;
        for (LocalDate end = end(details.service(), start);
                end.isAfter(start) && !end.isAfter(through);
                end = end(details.service(), start)) {
            BillingHold hold = add(start, end, periods);
            if (hold != null) {
                return new UnbilledUsage(details, periods, hold);
            }
            start = end;
        }
        return new UnbilledUsage(details, periods, null);
    }

    /** Adds one period, or says why it is held. */
    public @Nullable BillingHold add(LocalDate from, LocalDate to, List<UsagePeriod> periods) {
        MeterRequirements needs = needsOn.apply(from);
        List<MeterInstallation> meters = details.installations().stream()
                .filter(meter -> meter.measures(from, to))
                .toList();
        if (meters.isEmpty()
                || (!needs.metered() && meters.stream().noneMatch(meter -> rows.containsKey(meter.meterId())))) {
            periods.add(UsagePeriod.of(details, from, to, UsagePeriod.Measured.NOTHING, List.of()));
            return null;
        }
        List<Map<IntervalChannel, Series>> byMeter = meters.stream()
                .map(meter ->
                        IntervalDay.join(meter.meter(), rowsOf(meter), meter.firstDayFrom(from), meter.lastDayTo(to)))
                .toList();
        Map<IntervalChannel, Series> whole = new LinkedHashMap<>();
        for (IntervalChannel channel : channels(byMeter, needs)) {
            BillingHold gap = gap(meters, byMeter, channel, from, to, needs.zone());
            if (gap == null) {
                whole.put(
                        channel,
                        sum(byMeter.stream()
                                .map(channels -> channels.get(channel))
                                .toList()));
            } else if (isBilled(channel, needs)) {
                return gap;
            }
        }
        Series main =
                primaryChannel(whole.keySet().stream(), needs).map(whole::get).orElse(null);
        boolean estimated = meters.stream()
                .anyMatch(meter -> rowsOf(meter).stream()
                        .anyMatch(row -> row.estimated() && row.within(meter.firstDayFrom(from), meter.lastDayTo(to))));
        periods.add(UsagePeriod.of(
                details,
                from,
                to,
                new UsagePeriod.Measured(
                        new Usage(List.copyOf(whole.values()), Map.of()),
                        List.of(),
                        main == null ? BigDecimal.ZERO : total(main),
                        main == null ? "" : main.unit(),
                        estimated),
                List.of()));
        return null;
    }

    public static boolean isBilled(IntervalChannel channel, MeterRequirements needs) {
        return channel.flow() != Flow.REVERSE && needs.intervalUnits().contains(channel.unit());
    }

    /** The billed channel that a chart shows. */
    public static Optional<IntervalChannel> primaryChannel(Stream<IntervalChannel> channels, MeterRequirements needs) {
        return channels.filter(channel -> isBilled(channel, needs))
                .min(Comparator.comparing((IntervalChannel channel) ->
                                needs.intervalUnits().indexOf(channel.unit()))
                        .thenComparing(IntervalChannel::flow));
    }

    public static BigDecimal total(Series series) {
        long millionths = 0;
        for (int i = 0; i < series.size(); i++) {
            millionths += series.millionths(i);
        }
        BigDecimal total = BigDecimal.valueOf(millionths, 6).stripTrailingZeros();
        return total.setScale(Math.max(0, total.scale()), RoundingMode.UNNECESSARY);
    }

    /** The channels that any of the meters has, plus the required channel if none of them is billable. */
    private static Set<IntervalChannel> channels(List<Map<IntervalChannel, Series>> byMeter, MeterRequirements needs) {
        Set<IntervalChannel> channels = new LinkedHashSet<>();
        byMeter.forEach(meter -> channels.addAll(meter.keySet()));
        if (!needs.intervalUnits().isEmpty() && channels.stream().noneMatch(channel -> isBilled(channel, needs))) {
            channels.add(new IntervalChannel(needs.intervalUnits().get(0), Flow.FORWARD));
        }
        return channels;
    }

    private static @Nullable BillingHold gap(
            List<MeterInstallation> meters,
            List<Map<IntervalChannel, Series>> byMeter,
            IntervalChannel channel,
            LocalDate from,
            LocalDate to,
            ZoneId zone) {
        for (int i = 0; i < meters.size(); i++) {
            MeterInstallation meter = meters.get(i);
            List<Flaw> gaps = gaps(
                    byMeter.get(i).get(channel),
                    IntervalDay.midnight(meter.firstDayFrom(from), zone),
                    IntervalDay.midnight(meter.lastDayTo(to), zone));
            if (!gaps.isEmpty()) {
                return new BillingHold(
                        ReviewReason.GAP,
                        meter.meterId(),
                        meter.lastDayTo(to),
                        "Meter " + meter.meter() + " (" + channel.unit() + ") has "
                                + String.join("; ", Flaw.summarize(gaps, zone)) + ".");
            }
        }
        return null;
    }

    /**
     * Combined meters are added interval by interval, so that their demand is the coincident one. Intervals of unequal
     * length stay apart, and the rater refuses them as overlapping.
     */
    private static Series sum(List<Series> parts) {
        Series last = parts.get(parts.size() - 1);
        if (parts.size() == 1) {
            return last;
        }
        record Slot(long start, long end) {}
        Map<Slot, Long> sums = new LinkedHashMap<>();
        for (Series part : parts) {
            for (int i = 0; i < part.size(); i++) {
                sums.merge(new Slot(part.start(i), part.end(i)), part.millionths(i), Long::sum);
            }
        }
        Series.Builder builder = IntervalChannel.of(last).builder(last.meter());
        sums.forEach((slot, millionths) -> builder.add(slot.start(), slot.end() - slot.start(), millionths));
        return builder.build();
    }

    private List<IntervalDay> rowsOf(MeterInstallation meter) {
        return rows.getOrDefault(meter.meterId(), List.of());
    }
}
