package org.ratebook.office.metering;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.ReadRecorder;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.metering.rules.HighLowCheck;
import org.ratebook.office.metering.rules.LoadedReads;
import org.ratebook.office.metering.rules.MeterHistory;
import org.ratebook.office.metering.rules.ReadBatch;
import org.ratebook.office.metering.sql.ArrayParameters;
import org.ratebook.office.metering.sql.ReadStore;
import org.ratebook.office.metering.sql.ReviewStore;
import org.ratebook.office.platform.settings.Settings;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Stores register reads from any source, and sends doubtful reads to the review queue. */
@Component
public class Reads implements ReadRecorder {
    /** A year and a month, so that the same season is among them. */
    public static final int PERIODS_COMPARED = 13;

    private final Services services;
    private final ScheduleCatalog catalog;
    private final ReadStore store;
    private final UsageHistory history;
    private final ReviewStore queue;
    private final Settings settings;

    Reads(
            Services services,
            ScheduleCatalog catalog,
            ReadStore store,
            UsageHistory history,
            ReviewStore queue,
            Settings settings) {
        this.services = services;
        this.catalog = catalog;
        this.store = store;
        this.history = history;
        this.queue = queue;
        this.settings = settings;
    }

    /**
     * Enters one read. The same read again changes nothing; a different read for the same day is refused, unless the
     * stored read is held or estimated.
     */
    @Transactional
    public ReadResult enter(NewRead read) {
        return enterOne(read, false);
    }

    /** Enters a reviewer's read in place of any unbilled read of that day. It is held only if it goes backward. */
    @Transactional
    public ReadResult correct(NewRead read) {
        return enterOne(read, true);
    }

    /** Enters many reads in a few queries: all of them, or none with a Refusal that lists each fault. */
    @Transactional
    public List<ReadResult> enterAll(List<NewRead> reads) {
        List<Problem> problems = new ArrayList<>();
        List<ReadResult> results =
                take(reads, read -> read, false, (read, refusal) -> problems.addAll(refusal.problems()));
        Refusal.ifAny(problems);
        return results;
    }

    /** Deletes an unbilled read that was entered for the wrong day or meter. */
    @Transactional
    public void delete(String meter, LocalDate date) {
        MeterHistory known =
                MeterHistory.of(services.lockWithMeters(List.of(meter))).get(meter);
        if (known == null) {
            throw MeterHistory.unknown(meter);
        }
        if (known.billedRead(date)) {
            throw new Refusal("The read of " + date + " has been billed.", "Cancel the bill first.");
        }
        if (store.delete(known.id(), date)) {
            queue.dropWaiting(known.id(), date);
            services.log(known.nearest(date).details(), "Deleted the read of meter " + meter + " on " + date);
        }
    }

    /** A meter's newest reads while it was on a service, newest first. */
    public List<Read> latest(MeterInstallation meter, int count) {
        return store.latest(meter, count);
    }

    @Override
    public Map<BoundaryRead, Problem> record(List<BoundaryRead> reads) {
        Map<BoundaryRead, Problem> problems = new LinkedHashMap<>();
        take(
                reads,
                read -> NewRead.of(read.face(), read.on(), NewRead.Purpose.CHECK),
                false,
                (read, refusal) -> problems.put(read, refusal.problems().get(0)));
        return problems;
    }

    /** Writes the valid reads and reports the others. The results are in order of meter and date. */
    public <T> List<ReadResult> take(
            List<T> items, Function<T, NewRead> asRead, boolean correcting, BiConsumer<T, Refusal> refused) {
        Map<String, LocalDate> earliest = new HashMap<>();
        items.stream()
                .map(asRead)
                .forEach(read ->
                        earliest.merge(read.meter(), read.date(), (one, other) -> one.isBefore(other) ? one : other));
        List<ServiceDetails> affected = services.lockWithMeters(earliest.keySet());
        LoadedReads loaded = store.load(
                affected,
                details -> details.installations().stream()
                        .map(meter -> earliest.getOrDefault(meter.meter(), LocalDate.MAX))
                        .reduce(details.service().billedThrough(), (one, other) -> one.isBefore(other) ? one : other));
        ReadBatch batch = new ReadBatch(
                MeterHistory.of(affected),
                loaded,
                history.latest(ArrayParameters.ids(affected, ServiceDetails::id), LocalDate.MAX, PERIODS_COMPARED),
                catalog.snapshot(),
                new HighLowCheck(
                        settings.number(MeteringConfiguration.TIMES_HIGH),
                        settings.number(MeteringConfiguration.TIMES_LOW)),
                correcting);
        List<ReadResult> results = new ArrayList<>();
        for (T item : items.stream()
                .sorted(Comparator.comparing(
                        asRead, Comparator.comparing(NewRead::meter).thenComparing(NewRead::date)))
                .toList()) {
            try {
                results.add(batch.take(asRead.apply(item)));
            } catch (Refusal refusal) {
                refused.accept(item, refusal);
            }
        }
        store.delete(batch.displaced());
        store.insert(batch.written());
        queue.settleBy(batch.written());
        queue.add(batch.concerns());
        return results;
    }

    private ReadResult enterOne(NewRead read, boolean correcting) {
        ReadResult result = take(List.of(read), same -> same, correcting, (same, refusal) -> {
                    throw refusal;
                })
                .get(0);
        if (result.effect() != ReadResult.Effect.UNCHANGED) {
            String verb = read.purpose() == NewRead.Purpose.ESTIMATED
                    ? "Estimated"
                    : result.effect() == ReadResult.Effect.ADDED ? "Entered" : "Corrected";
            String figures = Stream.concat(
                            Stream.ofNullable(read.reading()).map(BigDecimal::toPlainString),
                            new TreeMap<>(read.registers())
                                    .entrySet().stream()
                                            .map(register -> register.getKey() + " "
                                                    + register.getValue().toPlainString()))
                    .collect(Collectors.joining(", "));
            MeterHistory meter = Objects.requireNonNull(
                    MeterHistory.of(services.withMeters(List.of(read.meter()))).get(read.meter()));
            services.log(meter.nearest(read.date()).details(), verb + " the read of " + read.date() + " as " + figures);
        }
        return result;
    }
}
