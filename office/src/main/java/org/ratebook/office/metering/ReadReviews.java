package org.ratebook.office.metering;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.MeterRequirements;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.metering.rules.HighLowCheck;
import org.ratebook.office.metering.rules.MeterHistory;
import org.ratebook.office.metering.sql.ArrayParameters;
import org.ratebook.office.metering.sql.ReadStore;
import org.ratebook.office.metering.sql.ReviewStore;
import org.ratebook.office.metering.sql.ReviewStore.Awaited;
import org.ratebook.office.platform.Lists;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.tasks.Progress;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The review queue, and the three things that a reviewer can do with an entry: accept, correct or estimate. */
@Component
public class ReadReviews {
    private static final int SERVICES_AT_ONCE = 2000;

    private final Services services;
    private final ScheduleCatalog catalog;
    private final ReviewStore queue;
    private final Reads reads;
    private final ReadStore store;
    private final Estimates estimates;
    private final Intervals intervals;
    private final Metering metering;

    ReadReviews(
            Services services,
            ScheduleCatalog catalog,
            ReviewStore queue,
            Reads reads,
            ReadStore store,
            Estimates estimates,
            Intervals intervals,
            Metering metering) {
        this.services = services;
        this.catalog = catalog;
        this.queue = queue;
        this.reads = reads;
        this.store = store;
        this.estimates = estimates;
        this.intervals = intervals;
        this.metering = metering;
    }

    /**
     * Accepts an entry as it is. A doubtful read is billed. A backward read marks the previous read as too high. A
     * missing read is waived, so the next read ends a longer period. A gap counts as no use.
     */
    @Transactional
    public void accept(long id) {
        OpenReview open = open(id);
        LocalDate day = open.review.day();
        switch (open.review.concern()) {
            case GAP -> intervals.fillGaps(open.details, open.meter, day, true);
            case MISSING -> {
                if (!day.isAfter(open.details.service().billedThrough())
                        || day.equals(open.meter.setOn())
                        || day.equals(open.meter.removedOn())
                        || readOf(open).isPresent()) {
                    throw new Refusal("The service cannot be billed without this read.", "Enter it, or estimate it.");
                }
            }
            case BACKWARD -> acceptBackward(open);
            case HIGH, LOW, ZERO -> readOf(open).ifPresent(read -> store.replace(List.of(read.as(read.kind(), false))));
        }
        settle(open, ReadReview.Outcome.ACCEPTED);
    }

    /** Enters the right figures for the entry's meter and day. A gap is corrected by importing the missing data. */
    @Transactional
    public ReadResult correct(long id, @Nullable BigDecimal reading, Map<String, BigDecimal> registers) {
        OpenReview open = open(id);
        ReadReview review = open.review;
        if (review.concern() == ReviewReason.GAP) {
            throw new Refusal(
                    "A gap in interval data has no single reading.", "Import the missing data, or estimate it.");
        }
        queue.settle(id, ReadReview.Outcome.CORRECTED);
        boolean boundary =
                review.day().equals(open.meter.setOn()) || review.day().equals(open.meter.removedOn());
        boolean regular = review.concern() == ReviewReason.MISSING && !boundary;
        return reads.correct(new NewRead(
                review.meter(),
                review.day(),
                reading,
                registers,
                regular ? NewRead.Purpose.REGULAR : NewRead.Purpose.CHECK));
    }

    @Transactional
    public void estimate(long id) {
        OpenReview open = open(id);
        if (open.review.concern() == ReviewReason.GAP) {
            intervals.fillGaps(open.details, open.meter, open.review.day(), false);
        } else {
            estimates.estimate(open.details, open.meter, open.review.day());
        }
        settle(open, ReadReview.Outcome.ESTIMATED);
    }

    /**
     * Queues the missing reads and gaps of periods due by a day, as a bill run would, and returns how many there are.
     *
     * @param cycle null for every cycle
     */
    public long findMissing(@Nullable Integer cycle, LocalDate on, Progress progress) {
        List<Long> ids = queue.servicesToCheck(cycle, on);
        long found = 0;
        long done = 0;
        for (List<Long> batch : Lists.split(ids, SERVICES_AT_ONCE)) {
            progress.report(done, ids.size());
            found += recheck(ArrayParameters.ids(batch, Long::longValue), on);
            done += batch.size();
        }
        return found;
    }

    /** After interval data arrives, drops these meters' open gaps and missing reads, and queues the remaining gaps. */
    public void recheckMeters(Collection<String> meters) {
        queue.dropAwaited(meters).stream()
                .collect(Collectors.groupingBy(Awaited::day))
                .forEach((day, alike) -> recheck(ArrayParameters.ids(alike, Awaited::serviceId), day));
    }

    private int recheck(long[] serviceIds, LocalDate on) {
        List<UnbilledUsage> held = new ArrayList<>();
        metering.unbilled(serviceIds, on, unbilled -> {
            if (unbilled.hold() != null && unbilled.hold().concern() != null) {
                held.add(new UnbilledUsage(unbilled.details(), List.of(), unbilled.hold()));
            }
        });
        metering.queue(held);
        return held.size();
    }

    private record OpenReview(ReadReview review, ServiceDetails details, MeterInstallation meter) {}

    private OpenReview open(long id) {
        ServiceDetails details = services.lock(queue.get(id).serviceId());
        ReadReview review = queue.get(id);
        if (review.outcome() != null) {
            throw new Refusal(
                    "This was already " + Words.of(review.outcome()) + " by " + review.settledBy() + ".",
                    "Go on to the next entry.");
        }
        return new OpenReview(review, details, meterOf(review, details));
    }

    public static MeterInstallation meterOf(ReadReview review, ServiceDetails details) {
        return Objects.requireNonNull(MeterHistory.of(List.of(details)).get(review.meter()))
                .nearest(review.day())
                .meter();
    }

    private void acceptBackward(OpenReview open) {
        Read read = readOf(open).orElseThrow(() -> new NotFound("The read of " + open.review.day()));
        MeterRequirements needs =
                catalog.snapshot().of(open.details, read.date().minusDays(1));
        List<Read> earlier = recent(open).stream()
                .filter(before -> before.date().isBefore(read.date()) && before.actual() && !before.held())
                .limit(2)
                .toList();
        Predicate<Read> follows = before -> HighLowCheck.advances(open.meter, needs, before, read).values().stream()
                .allMatch(advance -> advance.signum() >= 0);
        List<Read> changed = new ArrayList<>(List.of(read.as(read.kind(), false)));
        if (!earlier.isEmpty() && !follows.test(earlier.get(0))) {
            if (earlier.size() < 2 || !follows.test(earlier.get(1)) || !read.actual()) {
                throw new Refusal(
                        "This reading is lower than one misread before it could explain.",
                        "Correct it, or estimate it. If the register rolled over, give the meter's dials; if the meter was replaced, record the exchange.");
            }
            changed.add(earlier.get(0).as(ReadKind.MISREAD, false));
        }
        store.replace(changed);
    }

    private Optional<Read> readOf(OpenReview open) {
        return recent(open).stream()
                .filter(read -> read.date().equals(open.review.day()))
                .findFirst();
    }

    private List<Read> recent(OpenReview open) {
        return store.latest(open.meter, Integer.MAX_VALUE);
    }

    private void settle(OpenReview open, ReadReview.Outcome outcome) {
        queue.settle(open.review.id(), outcome);
        services.log(open.details, Words.label(outcome) + " in review: " + open.review.detail());
    }
}
