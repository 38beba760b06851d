package org.ratebook.office.metering.rules;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ratebook.engine.Names;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.MeterRequirements;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.metering.NewRead;
import org.ratebook.office.metering.PastUsage;
import org.ratebook.office.metering.Read;
import org.ratebook.office.metering.ReadKind;
import org.ratebook.office.metering.ReadResult;
import org.ratebook.office.metering.ReviewReason;
import org.ratebook.office.metering.rules.MeterHistory.Placement;
import org.ratebook.office.metering.sql.ReviewStore;
import org.ratebook.office.platform.web.Show;

/** Decides, in memory, what each of a batch of reads adds or changes. Give each meter's reads oldest first. */
public final class ReadBatch {
    /** An unbilled estimate this close to an actual read is dropped, rather than make a period of a few days. */
    private static final int DAYS_NEAR = 10;

    private final Map<String, MeterHistory> meters;
    private final LoadedReads loaded;
    private final Map<Long, List<PastUsage>> history;
    private final ScheduleCatalog.Snapshot needs;
    private final HighLowCheck check;
    private final boolean correcting;

    private final Map<Key, Read> written = new LinkedHashMap<>();
    private final Map<Key, Read> displaced = new LinkedHashMap<>();
    private final Map<Key, ReviewStore.Entry> concerns = new LinkedHashMap<>();

    private record Key(long meterId, LocalDate date) {
        static Key of(Read read) {
            return new Key(read.meterId(), read.date());
        }
    }

    /**
     * @param correcting whether these are a reviewer's figures, which replace stored reads and skip the high and low
     *     checks
     */
    public ReadBatch(
            Map<String, MeterHistory> meters,
            LoadedReads loaded,
            Map<Long, List<PastUsage>> history,
            ScheduleCatalog.Snapshot needs,
            HighLowCheck check,
            boolean correcting) {
        this.meters = meters;
        this.loaded = loaded;
        this.history = history;
        this.needs = needs;
        this.check = check;
        this.correcting = correcting;
    }

    public Collection<Read> written() {
        return written.values();
    }

    /** Stored reads that are replaced or dropped. */
    public Collection<Read> displaced() {
        return displaced.values();
    }

    public List<ReviewStore.Entry> concerns() {
        return List.copyOf(concerns.values());
    }

    public ReadResult take(NewRead request) {
        MeterHistory meter = meters.get(request.meter());
        if (meter == null) {
            throw MeterHistory.unknown(request.meter());
        }
        Placement placement = meter.nearest(request.date());
        MeterRequirements schedule =
                needs.of(placement.details(), request.date().minusDays(1));
        boolean billed = meter.billedRead(request.date());
        Read given = asRead(request, placement, schedule, billed);
        Read old = loaded.on(meter.id(), request.date());
        if (old == null) {
            ReadResult result = write(given, placement, schedule, billed, ReadResult.Effect.ADDED);
            if (!placement.meter().readableOn(request.date())) {
                return new ReadResult(
                        ReadResult.Effect.ADDED,
                        "Meter " + request.meter() + " was on no service on " + request.date()
                                + ", so its read is kept but not billed.",
                        false);
            }
            return billed && request.purpose() != NewRead.Purpose.CHECK
                    ? new ReadResult(
                            ReadResult.Effect.ADDED,
                            "Meter " + request.meter() + " is already billed past " + request.date()
                                    + ", so its read is kept as a check read.",
                            false)
                    : result;
        }
        boolean differs = differs(old, given, schedule);
        boolean seenBefore = !correcting
                && old.reported() != null
                && given.reading() != null
                && old.reported().compareTo(given.reading()) == 0;
        if (seenBefore || (!correcting && old.actual() && !given.actual())) {
            return ReadResult.UNCHANGED;
        }
        if (billed && !old.actual() && !correcting && request.purpose() != NewRead.Purpose.CHECK) {
            return differs
                    ? new ReadResult(
                            ReadResult.Effect.UNCHANGED,
                            "Meter " + request.meter() + " was billed on an estimate for " + request.date()
                                    + ", which stands until the next read trues it up.",
                            false)
                    : ReadResult.UNCHANGED;
        }
        if (differs) {
            checkReplaceable(request, old, billed, schedule);
        }
        Read merged = merge(old, given, billed, differs);
        if (!differs
                && merged.registers().size() == old.registers().size()
                && (merged.reading() == null) == (old.reading() == null)
                && merged.kind() == old.kind()
                && merged.endsPeriod() == old.endsPeriod()
                && !(correcting && old.held())) {
            return ReadResult.UNCHANGED;
        }
        boolean addedJustNow = written.containsKey(Key.of(old)) && !displaced.containsKey(Key.of(old));
        drop(old);
        return write(
                merged,
                placement,
                schedule,
                billed,
                addedJustNow ? ReadResult.Effect.ADDED : ReadResult.Effect.CHANGED);
    }

    private static Read asRead(NewRead request, Placement placement, MeterRequirements schedule, boolean billed) {
        Map<String, BigDecimal> registers = new HashMap<>(request.registers());
        BigDecimal named = registers.remove(schedule.main());
        if (named != null && request.reading() != null && named.compareTo(request.reading()) != 0) {
            throw refusal(
                    "The reading and the register " + schedule.main() + " differ, but they are the same register.",
                    "Give one of them.");
        }
        Read read = new Read(
                placement.meter().meterId(),
                request.date(),
                named == null ? request.reading() : named,
                Map.copyOf(registers),
                request.purpose() == NewRead.Purpose.ESTIMATED ? ReadKind.ESTIMATED : ReadKind.ACTUAL,
                request.purpose() != NewRead.Purpose.CHECK && !billed,
                false,
                null);
        if (read.reading() == null && registers.isEmpty()) {
            throw refusal("The read of meter " + request.meter() + " has no reading.", "Give what the meter showed.");
        }
        read.values(schedule.main()).forEach((register, value) -> {
            if (!register.equals(schedule.main()) && !schedule.known().contains(register)) {
                throw refusal(
                        "The book of meter " + request.meter() + " has no register '" + register + "'.",
                        Names.suggest(register, schedule.known()));
            }
            if (value.signum() < 0 || value.scale() > 6 || value.precision() - value.scale() > 12) {
                throw refusal(
                        "No meter shows " + value + ".",
                        "Give a reading from zero up, of at most 12 digits and 6 decimals.");
            }
            if (placement.meter().readableOn(request.date()) && !DialRollover.canShow(placement.meter(), value)) {
                throw refusal(
                        "Meter " + request.meter() + " has " + placement.meter().dials() + " dials and cannot show "
                                + value.toPlainString() + ".",
                        "Check the reading, or correct the meter's dials.");
            }
        });
        return read;
    }

    private static boolean differs(Read old, Read given, MeterRequirements schedule) {
        Map<String, BigDecimal> known = old.values(schedule.main());
        return given.values(schedule.main()).entrySet().stream()
                .anyMatch(value ->
                        known.getOrDefault(value.getKey(), value.getValue()).compareTo(value.getValue()) != 0);
    }

    private void checkReplaceable(NewRead request, Read old, boolean billed, MeterRequirements schedule) {
        String already = "Meter " + request.meter() + " already has another read for " + request.date() + " ("
                + (old.registers().isEmpty()
                        ? Show.number(Objects.requireNonNull(old.reading()))
                        : old.values(schedule.main()).toString())
                + ")";
        if (billed) {
            throw refusal(
                    already + ", which has been billed.",
                    "Check the date and the reading; to change it, cancel the bill first.");
        }
        if (written.containsKey(Key.of(old))) {
            throw refusal(already + " among these.", "Keep the right one.");
        }
        if (!correcting && old.actual() && !old.held()) {
            throw refusal(
                    already + ".",
                    "Check the date and the reading; to change it, correct it on the service's reads page.");
        }
    }

    private static Read merge(Read old, Read given, boolean billed, boolean differs) {
        Map<String, BigDecimal> registers = new HashMap<>(old.registers());
        registers.putAll(given.registers());
        return new Read(
                old.meterId(),
                old.date(),
                given.reading() == null ? old.reading() : given.reading(),
                Map.copyOf(registers),
                billed ? old.kind() : given.kind(),
                old.endsPeriod() || given.endsPeriod(),
                false,
                old.reported() == null && differs ? old.reading() : old.reported());
    }

    private ReadResult write(
            Read read, Placement placement, MeterRequirements schedule, boolean billed, ReadResult.Effect effect) {
        Optional<HighLowCheck.Finding> finding = Optional.empty();
        MeterInstallation meter = placement.meter();
        if (!billed && meter.readableOn(read.date())) {
            dropEstimatesNear(read, placement);
            List<Read> earlier = loaded.of(meter).headMap(read.date(), false).values().stream()
                    .filter(before -> before.actual() && !before.held())
                    .toList();
            boolean alone =
                    placement.details().metersOn(read.date().minusDays(1)).size() == 1;
            finding = check.of(
                            meter,
                            schedule,
                            read,
                            earlier,
                            alone ? history.getOrDefault(meter.serviceId(), List.of()) : List.of())
                    .filter(found -> !correcting || found.concern() == ReviewReason.BACKWARD);
        }
        Read kept = read.as(
                read.kind(), finding.map(HighLowCheck.Finding::holdsBill).orElse(false));
        loaded.put(kept);
        written.put(Key.of(kept), kept);
        finding.ifPresent(found -> concerns.put(
                Key.of(kept),
                new ReviewStore.Entry(
                        meter.serviceId(),
                        kept.meterId(),
                        kept.date(),
                        found.concern(),
                        found.detail(),
                        found.holdsBill())));
        return new ReadResult(effect, finding.map(HighLowCheck.Finding::detail).orElse(""), finding.isPresent());
    }

    private void dropEstimatesNear(Read read, Placement placement) {
        if (read.actual()
                && (read.endsPeriod()
                        || read.date().equals(placement.details().service().stopsOn()))) {
            loaded.of(placement.meter()).values().stream()
                    .filter(near -> near.kind() == ReadKind.ESTIMATED
                            && Math.abs(ChronoUnit.DAYS.between(near.date(), read.date())) <= DAYS_NEAR)
                    .filter(near -> near.date().isAfter(placement.billedThrough())
                            && near.date().isAfter(placement.meter().setOn())
                            && !near.date().equals(placement.meter().removedOn()))
                    .filter(near -> near.reported() == null && !written.containsKey(Key.of(near)))
                    .toList()
                    .forEach(this::drop);
        }
    }

    private void drop(Read read) {
        loaded.remove(read);
        concerns.remove(Key.of(read));
        if (written.remove(Key.of(read)) == null) {
            displaced.put(Key.of(read), read);
        }
    }

    private static Refusal refusal(String cause, String remedy) {
        return new Refusal(new Problem("reading", cause, remedy));
    }
}
