package org.ratebook.office.metering;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.usage.Flaw;
import org.ratebook.engine.usage.Series;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.MeterRequirements;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.Service;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.metering.rules.CyclePeriods;
import org.ratebook.office.metering.rules.GapEstimator;
import org.ratebook.office.metering.rules.IntervalBatch;
import org.ratebook.office.metering.rules.IntervalChannel;
import org.ratebook.office.metering.rules.MeterHistory;
import org.ratebook.office.metering.sql.IntervalCodec;
import org.ratebook.office.metering.sql.IntervalDay;
import org.ratebook.office.metering.sql.IntervalStore;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Stores interval data. The figures are quantities as delivered, so no multiplier applies to them. Readings already
 * stored are left alone, different ones for the same time are refused, and real data displaces unbilled estimates.
 */
@Component
public class Intervals {
    private static final int WEEKS_AROUND_A_GAP = 5;

    private final Services services;
    private final ScheduleCatalog catalog;
    private final IntervalStore store;

    Intervals(Services services, ScheduleCatalog catalog, IntervalStore store) {
        this.services = services;
        this.catalog = catalog;
        this.store = store;
    }

    /** Counts of readings, and what the sender should know. */
    public record Stored(long added, long unchanged, List<String> warnings) {}

    /** Stores all of these series, or refuses them with every fault. Each names its meter. */
    @Transactional
    public Stored store(List<Series> series) {
        return storeWithin(series);
    }

    /** As {@link #store}, for a caller whose transaction goes on after a refusal, to find further faults. */
    public Stored storeWithin(List<Series> series) {
        Map<String, MeterHistory> meters = MeterHistory.of(
                services.lockWithMeters(series.stream().map(Series::meter).collect(Collectors.toSet())));
        ScheduleCatalog.Snapshot needs = catalog.snapshot();
        IntervalBatch batch = new IntervalBatch();
        for (Series one : series) {
            MeterHistory meter = meters.get(one.meter());
            if (meter == null) {
                batch.refuse(MeterHistory.unknown(one.meter()));
            } else if (one.size() > 0) {
                LocalDate day =
                        LocalDate.ofEpochDay(one.start(0) / Duration.ofDays(1).toSeconds());
                batch.add(
                        one,
                        meter,
                        needs.of(meter.nearest(day.plusDays(1)).details(), day).zone());
            }
        }
        Stored stored = batch.mergeWith(store.load(batch.spans()));
        store.delete(batch.displaced());
        store.insert(batch.written());
        return stored;
    }

    /** One meter's channels over some days, estimates included. */
    public List<Series> between(MeterInstallation meter, LocalDate from, LocalDate to) {
        LocalDate first = meter.firstDayFrom(from);
        LocalDate last = meter.lastDayTo(to);
        return List.copyOf(IntervalDay.join(
                        meter.meter(), store.load(new IntervalStore.Span(meter.meterId(), first, last)), first, last)
                .values());
    }

    /** Throws away a service's unbilled interval data for some days, so that a corrected file can take its place. */
    @Transactional
    public void discard(long serviceId, LocalDate from, LocalDate to) {
        ServiceDetails details = services.lock(serviceId);
        if (from.isBefore(details.service().billedThrough())) {
            throw new Refusal(new Problem(
                    "from",
                    "The service is billed through " + details.service().billedThrough() + ".",
                    "Begin on that day or later, or cancel the bill first."));
        }
        if (!to.isAfter(from)) {
            throw new Refusal(new Problem(
                    "to", "The days end before they begin.", "Give the day after the last one to discard."));
        }
        IntervalStore.Span.of(details, from, to).forEach(span -> store.delete(store.load(span)));
        services.log(details, "Discarded the interval data from " + from + " to " + to);
    }

    /** Fills the gaps in the period that ends on a day, in each channel that is billed. */
    void fillGaps(ServiceDetails details, MeterInstallation meter, LocalDate end, boolean asZero) {
        Service service = details.service();
        LocalDate start = Collections.max(List.of(
                service.cycleDayAfter(end.minusDays(1)).minusMonths(1), service.billedThrough(), meter.setOn()));
        MeterRequirements needs = catalog.snapshot().of(details, start);
        LocalDate earliest = start.minusWeeks(WEEKS_AROUND_A_GAP);
        LocalDate latest = end.plusWeeks(WEEKS_AROUND_A_GAP);
        List<IntervalDay> rows = store.load(new IntervalStore.Span(meter.meterId(), earliest, latest));
        Map<IntervalChannel, Series> known = IntervalDay.join(
                meter.meter(), rows.stream().filter(row -> !row.estimated()).toList(), earliest, latest);
        known.keySet().removeIf(channel -> !CyclePeriods.isBilled(channel, needs));
        if (known.isEmpty()) {
            throw new Refusal(
                    "Meter " + meter.meter() + " has no interval data near this period to go by.",
                    "Import its file, or enter register reads.");
        }
        List<IntervalDay> measured = rows.stream()
                .filter(row -> !row.estimated() && row.within(start, end))
                .toList();
        List<IntervalDay> written = new ArrayList<>(measured);
        Map<IntervalChannel, Series> inPeriod = IntervalDay.join(meter.meter(), measured, start, end);
        known.forEach((channel, series) -> {
            List<Flaw> gaps = CyclePeriods.gaps(
                    inPeriod.get(channel),
                    IntervalDay.midnight(start, needs.zone()),
                    IntervalDay.midnight(end, needs.zone()));
            IntervalDay.cut(GapEstimator.fill(series, gaps, needs.zone(), asZero), needs.zone())
                    .forEach((day, filled) -> written.add(
                            new IntervalDay(meter.meterId(), day, channel, true, IntervalCodec.pack(filled))));
        });
        store.delete(written);
        store.insert(written);
    }
}
