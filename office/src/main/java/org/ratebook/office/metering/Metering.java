package org.ratebook.office.metering;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.engine.usage.Usage;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.MeterRequirements;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.metering.rules.CyclePeriods;
import org.ratebook.office.metering.rules.LoadedReads;
import org.ratebook.office.metering.rules.RegisterPeriods;
import org.ratebook.office.metering.sql.IntervalDay;
import org.ratebook.office.metering.sql.IntervalStore;
import org.ratebook.office.metering.sql.ReadStore;
import org.ratebook.office.metering.sql.ReviewStore;
import org.ratebook.office.metering.sql.UsageHistoryStore;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Gives a bill run each service's unbilled usage. A service is billed from read to read when it has reads of the
 * registers that its schedule requires; otherwise from cycle day to cycle day, on its interval data or, unmetered, on
 * its inputs.
 */
@Component
public class Metering {
    /** Interval data is loaded for about this many meter-days at a time, which bounds the memory that a run takes. */
    private static final int METER_DAYS_AT_ONCE = 10_000;

    private final Services services;
    private final ScheduleCatalog catalog;
    private final ReadStore reads;
    private final IntervalStore intervals;
    private final UsageHistoryStore history;
    private final ReviewStore queue;

    Metering(
            Services services,
            ScheduleCatalog catalog,
            ReadStore reads,
            IntervalStore intervals,
            UsageHistoryStore history,
            ReviewStore queue) {
        this.services = services;
        this.catalog = catalog;
        this.reads = reads;
        this.intervals = intervals;
        this.history = history;
        this.queue = queue;
    }

    /**
     * Gives each service's unbilled periods that ended by a day, in id order, and changes nothing. Interval data is
     * loaded a few services at a time, so the consumer should rate each service's data and not keep it.
     */
    public void unbilled(long[] serviceIds, LocalDate on, Consumer<UnbilledUsage> each) {
        List<ServiceDetails> chunk = services.details(serviceIds);
        Function<ServiceDetails, LocalDate> from = details -> details.service().billedThrough();
        LoadedReads loaded = reads.load(chunk, from);
        ScheduleCatalog.Snapshot needs = catalog.snapshot();
        List<Job> jobs = chunk.stream()
                .map(details -> new Job(details, from.apply(details), day -> needs.of(details, day)))
                .toList();
        Set<Long> recording = intervals.recording(jobs.stream()
                .filter(job -> !hasUsableReads(job, loaded))
                .flatMap(job -> job.spans(on).stream())
                .map(span -> new IntervalStore.Span(span.meterId(), span.from().minusYears(1), span.to()))
                .toList());
        List<Job> batch = new ArrayList<>();
        List<IntervalStore.Span> spans = new ArrayList<>();
        long meterDays = 0;
        for (int i = 0; i < jobs.size(); i++) {
            Job job = jobs.get(i);
            batch.add(job);
            for (IntervalStore.Span span : recording.isEmpty() ? List.<IntervalStore.Span>of() : job.spans(on)) {
                if (recording.contains(span.meterId())) {
                    spans.add(span);
                    meterDays += ChronoUnit.DAYS.between(span.from(), span.to());
                }
            }
            if (meterDays >= METER_DAYS_AT_ONCE || i == jobs.size() - 1) {
                Map<Long, List<IntervalDay>> rows = intervals.load(spans);
                batch.forEach(waiting -> each.accept(periodsOf(waiting, on, loaded, recording, rows)));
                batch.clear();
                spans.clear();
                meterDays = 0;
            }
        }
    }

    /** A service's interval data for exactly one span of days, whatever its cycle has since become. */
    public Usage intervals(long serviceId, LocalDate from, LocalDate to) {
        return intervals(serviceId, List.of(BillingPeriod.regular(from, to))).get(0);
    }

    /** The same for each of several periods, oldest first, from one reading of the data. */
    public List<Usage> intervals(long serviceId, List<BillingPeriod> periods) {
        ServiceDetails details = services.get(serviceId);
        ScheduleCatalog.Snapshot needs = catalog.snapshot();
        Job job = new Job(details, periods.get(0).from(), day -> needs.of(details, day));
        LocalDate last = periods.get(periods.size() - 1).to();
        CyclePeriods data = new CyclePeriods(details, intervals.load(job.spans(last)), job.needsOn());
        List<UsagePeriod> found = new ArrayList<>(periods.size());
        for (BillingPeriod period : periods) {
            BillingHold hold = data.add(period.from(), period.to(), found);
            if (hold != null) {
                throw new Refusal(hold.reason(), "Settle it in the review queue.");
            }
        }
        return found.stream().map(UsagePeriod::usage).toList();
    }

    /**
     * Records that periods were billed; each service's must be given oldest first.
     *
     * @throws IllegalStateException if another run has billed any of them meanwhile, so that this one rolls back
     */
    @Transactional
    public void billed(List<BilledPeriod> periods) {
        Map<Long, LocalDate> from = new LinkedHashMap<>();
        Map<Long, LocalDate> through = new LinkedHashMap<>();
        for (BilledPeriod billed : periods) {
            from.putIfAbsent(billed.serviceId(), billed.period().from());
            through.put(billed.serviceId(), billed.period().to());
        }
        int moved = services.advanceBilledThrough(from, through);
        if (moved != from.size()) {
            throw new IllegalStateException(
                    (from.size() - moved) + " services were billed by another run in the meantime");
        }
        history.record(periods);
        queue.dropBilled(from.keySet());
    }

    /** Puts the missing reads, backward reads and gaps among these in the review queue, each once. */
    @Transactional
    public void queue(List<UnbilledUsage> held) {
        List<ReviewStore.Entry> entries = new ArrayList<>();
        for (UnbilledUsage unbilled : held) {
            BillingHold hold = unbilled.hold();
            if (hold != null && hold.concern() != null) {
                entries.add(new ReviewStore.Entry(
                        unbilled.details().id(), hold.meterId(), hold.day(), hold.concern(), hold.reason(), true));
            }
        }
        queue.add(entries);
    }

    /** Makes a service's periods from a day on unbilled again, once their bills have been cancelled. */
    @Transactional
    public void reopen(long serviceId, LocalDate from) {
        services.rewindBilledThrough(serviceId, from);
        history.deleteAfter(serviceId, from);
    }

    private record Job(ServiceDetails details, LocalDate from, Function<LocalDate, MeterRequirements> needsOn) {
        List<IntervalStore.Span> spans(LocalDate through) {
            return IntervalStore.Span.of(details, from, through);
        }
    }

    private static UnbilledUsage periodsOf(
            Job job, LocalDate through, LoadedReads loaded, Set<Long> recording, Map<Long, List<IntervalDay>> rows) {
        ServiceDetails details = job.details();
        if (!job.from().isBefore(details.service().noLaterThanStop(through))) {
            return new UnbilledUsage(details, List.of(), null);
        }
        try {
            return isReadToRead(job, through, loaded, recording)
                    ? new RegisterPeriods(details, loaded, job.needsOn()).between(job.from(), through)
                    : new CyclePeriods(details, rows, job.needsOn()).between(job.from(), through);
        } catch (Refusal refusal) {
            // Such as a schedule that a new version of the book no longer has.
            return new UnbilledUsage(details, List.of(), new BillingHold(null, 0, job.from(), refusal.getMessage()));
        }
    }

    private static boolean isReadToRead(Job job, LocalDate through, LoadedReads loaded, Set<Long> recording) {
        if (hasUsableReads(job, loaded)) {
            return true;
        }
        List<IntervalStore.Span> spans = job.spans(through);
        MeterRequirements needs = job.needsOn().apply(job.from());
        if (spans.isEmpty()
                || !needs.metered()
                || spans.stream().anyMatch(span -> recording.contains(span.meterId()))) {
            return false;
        }
        // With no data the period is held either way. What the meter should have sent decides the reason.
        return !needs.needsIntervals()
                || job.details().installations().stream()
                        .anyMatch(meter -> loaded.of(meter).values().stream()
                                .anyMatch(read -> !read.registers().isEmpty()));
    }

    /** Whether there is a read on the billed-through date, and a later read with the registers that are required. */
    private static boolean hasUsableReads(Job job, LoadedReads loaded) {
        MeterRequirements needs;
        try {
            needs = job.needsOn().apply(job.from());
        } catch (Refusal unknownSchedule) {
            return false;
        }
        for (MeterInstallation meter : job.details().installations()) {
            Read last = loaded.of(meter).isEmpty()
                    ? null
                    : loaded.of(meter).lastEntry().getValue();
            if (last != null
                    && last.date().isAfter(meter.firstDayFrom(job.from()))
                    && loaded.on(meter.meterId(), meter.firstDayFrom(job.from())) != null
                    && !needs.registers().isEmpty()
                    && !(needs.needsIntervals() && last.registers().isEmpty())) {
                return true;
            }
        }
        return false;
    }
}
