package org.ratebook.engine.rating;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Quantity;
import org.ratebook.engine.usage.Flaw;
import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;
import org.ratebook.engine.usage.Usage;

/** One service's metered usage during rating: its register figures, validated interval series, and warnings. */
final class MeteredUsage {
    private record Channel(Quantity.Metered quantity, int shortest, Series series, LoadProfile profile) {}

    private final BillingDays days;
    private final Usage usage;
    private final List<Channel> channels = new ArrayList<>(4);
    private final List<String> warnings = new ArrayList<>(0);

    private final boolean hasFigures;
    private @Nullable Map<BillingDeterminant, DeterminantValue> remembered;

    MeteredUsage(BillingDays days, Usage usage, boolean figuresAmongInputs) {
        this.hasFigures = figuresAmongInputs || !usage.registers().isEmpty();
        this.days = days;
        this.usage = usage;
    }

    List<String> warnings() {
        return warnings;
    }

    void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    /** Computes an expensive determinant once, however many lines use it. */
    DeterminantValue once(BillingDeterminant determinant) {
        if (remembered == null) {
            remembered = new HashMap<>();
        }
        return remembered.computeIfAbsent(determinant, key -> determinant.read(this));
    }

    /** The interval readings without this period's figures, for rating another period. */
    Usage readings() {
        return new Usage(usage.series(), Map.of());
    }

    /** Whether any figure was given for the whole period. Interval usage seldom has one, so look-ups can be skipped. */
    boolean hasFigures() {
        return hasFigures;
    }

    /** A figure for the whole period from a register, or else from the inputs. */
    @Nullable
    Exact given(String register) {
        BigDecimal read = usage.registers().get(register);
        if (read == null) {
            return days.lastScope().given(register) instanceof Exact input ? input : null;
        }
        if (read.signum() < 0) {
            throw new Refusal(register + " is " + read + ", and usage cannot be negative", "Correct the reads.");
        }
        return Exact.of(read);
    }

    /** Whether there are interval readings in this quantity's unit at all. */
    boolean hasSeries(Quantity.Metered quantity) {
        for (Series series : usage.series()) {
            if (supplies(series, quantity, quantity.flow())) {
                return true;
            }
        }
        return false;
    }

    /**
     * The interval readings of a quantity, or null if there are none.
     *
     * @param shortest the demand interval in seconds, or 0 when only sums are wanted
     * @throws Refusal if they do not cover the period soundly
     */
    @Nullable
    LoadProfile profile(Quantity.Metered quantity, int shortest) {
        for (Channel channel : channels) {
            boolean serves = channel.shortest() == shortest
                    || channel.series().step() >= Math.max(1, Math.max(shortest, channel.shortest()));
            if (serves && channel.quantity().equals(quantity)) {
                return channel.profile();
            }
        }
        Series series = choose(quantity, quantity.flow());
        if (series == null && quantity.flow() == Flow.FORWARD) {
            series = netAsDelivered(quantity);
        }
        if (series == null) {
            return null;
        }
        requireSound(series);
        LoadProfile profile = LoadProfile.of(series, days.slices(), shortest, this::warn);
        channels.add(new Channel(quantity, shortest, series, profile));
        return profile;
    }

    /**
     * The readings of an earlier month, for a ratchet. Gaps are allowed, since they can only lower the peak. Null if
     * there are no readings, or some are invalid.
     */
    @Nullable
    LoadProfile earlierProfile(Quantity.Metered quantity, int shortest, TimeSegments month) {
        Series series = choose(quantity, quantity.flow());
        if (series == null && quantity.flow() == Flow.FORWARD) {
            series = choose(quantity, Flow.NET);
        }
        if (series == null || series.size() == 0) {
            return null;
        }
        long from = month.start(0);
        long first = series.start(0);
        long last = series.end(series.size() - 1);
        if (first >= month.end()
                || last <= from
                || series.flaws().stream().anyMatch(flaw -> spoils(flaw, from, month.end()))) {
            return null;
        }
        return first <= from && last >= month.end()
                ? LoadProfile.of(series, month, shortest, ignored -> {})
                : new IrregularLoadProfile(series, month, shortest, ignored -> {});
    }

    private static boolean spoils(Flaw flaw, long from, long to) {
        return flaw.kind() == Flaw.Kind.GAP
                ? flaw.start() <= from && flaw.end() >= to
                : flaw.kind().stopsBill() && flaw.touches(from, to);
    }

    /** Warns of exported energy that no charge priced. */
    void warnOfUnpricedExports() {
        for (Series series : usage.series()) {
            if (series.flow() == Flow.REVERSE
                    && channels.stream().noneMatch(channel -> channel.series().equals(series))) {
                Exact exported = LoadProfile.units(
                        readingsInPeriod(series).map(Math::abs).sum());
                if (exported.signum() > 0) {
                    warn(exported.display() + " " + series.unit()
                            + " was exported, which this schedule does not price.");
                }
            }
        }
    }

    /** Lists the series present, for a refusal about a missing one. */
    String describeSeries() {
        return usage.series().stream()
                .map(series -> series.flow() + " " + series.unit())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static boolean supplies(Series series, Quantity.Metered quantity, Flow flow) {
        return series.flow() == flow && series.unit().equalsIgnoreCase(quantity.unit());
    }

    /** Picks the series with the most readings in the period, such as a download's hourly rather than daily one. */
    private @Nullable Series choose(Quantity.Metered quantity, Flow flow) {
        Series chosen = null;
        for (Series series : usage.series()) {
            if (!supplies(series, quantity, flow)) {
                continue;
            }
            if (chosen != null && !chosen.meter().equals(series.meter())) {
                throw new Refusal(
                        "the usage is from several meters (" + chosen.meter() + ", " + series.meter() + ")",
                        "Meters are billed separately: choose one.");
            }
            if (chosen != null) {
                warn("There are several series of " + series.unit() + "; the one with the most readings is billed.");
            }
            if (chosen == null
                    || readingsInPeriod(series).count()
                            > readingsInPeriod(chosen).count()) {
                chosen = series;
            }
        }
        return chosen;
    }

    private @Nullable Series netAsDelivered(Quantity.Metered quantity) {
        Series net = choose(quantity, Flow.NET);
        if (net != null) {
            if (readingsInPeriod(net).anyMatch(value -> value < 0)) {
                throw new Refusal(
                        "the usage gives only net " + net.unit() + ", some of it exported",
                        "Supply what was delivered and what was received as separate series.");
            }
            warn("The usage gives only net " + net.unit() + ", which is billed as delivered.");
        }
        return net;
    }

    private LongStream readingsInPeriod(Series series) {
        TimeSegments segments = days.slices();
        return IntStream.range(0, series.size())
                .filter(i -> series.end(i) > segments.start(0) && series.start(i) < segments.end())
                .mapToLong(series::millionths);
    }

    private void requireSound(Series series) {
        long from = days.slices().start(0);
        long to = days.slices().end();
        long first = series.size() == 0 ? to : series.start(0);
        long last = series.size() == 0 ? to : series.end(series.size() - 1);
        if (first <= from && last >= to && series.flaws().isEmpty()) {
            return;
        }
        List<Flaw> flaws = new ArrayList<>();
        if (first > from) {
            flaws.add(new Flaw(Flaw.Kind.GAP, from, Math.min(first, to)));
        }
        series.flaws().stream().filter(flaw -> flaw.touches(from, to)).forEach(flaws::add);
        if (last < to) {
            flaws.add(new Flaw(Flaw.Kind.GAP, Math.max(last, from), to));
        }
        String subject = "The " + series.unit() + " usage has ";
        ZoneId zone = days.book().zone();
        Refusal.ifAny(Flaw.summarize(
                        flaws.stream().filter(flaw -> flaw.kind().stopsBill()).toList(), zone)
                .stream()
                .map(phrase ->
                        new Problem("", subject + phrase, "Correct the readings, or bill a period that they cover."))
                .toList());
        Flaw.summarize(flaws, zone).forEach(phrase -> warn(subject + phrase + "."));
    }
}
