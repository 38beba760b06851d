package org.ratebook.office.metering.rules;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.usage.Usage;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.MeterRequirements;
import org.ratebook.office.accounts.Service;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.metering.BillingHold;
import org.ratebook.office.metering.Read;
import org.ratebook.office.metering.ReadKind;
import org.ratebook.office.metering.ReadLine;
import org.ratebook.office.metering.ReviewReason;
import org.ratebook.office.metering.RevisedPeriod;
import org.ratebook.office.metering.UnbilledUsage;
import org.ratebook.office.metering.UsagePeriod;

/**
 * The periods of one service that is billed from read to read. A period ends on a day when every one of its meters has
 * a read, one of them regular, and on the day that the service stops.
 */
public final class RegisterPeriods {
    /** No read is expected on a cycle day that is fewer than this many days after the last read. */
    private static final int SHORTEST_EXPECTED_PERIOD = 15;

    private final ServiceDetails details;
    private final LoadedReads loaded;
    private final Function<LocalDate, MeterRequirements> needsOn;
    private final NavigableSet<LocalDate> ends = new TreeSet<>();

    public RegisterPeriods(ServiceDetails details, LoadedReads loaded, Function<LocalDate, MeterRequirements> needsOn) {
        this.details = details;
        this.loaded = loaded;
        this.needsOn = needsOn;
        ends.add(details.service().startsOn());
        for (MeterInstallation meter : details.installations()) {
            for (Read read : loaded.of(meter).values()) {
                boolean exchangedWhenDue = read.date().equals(meter.removedOn())
                        && read.date().getDayOfMonth() == details.service().cycle();
                if ((read.endsPeriod() || exchangedWhenDue)
                        && unread(read.date()).isEmpty()) {
                    ends.add(read.date());
                }
            }
        }
        if (details.service().stopsOn() != null) {
            ends.add(details.service().stopsOn());
        }
    }

    /** The day on which the next read is due. */
    private LocalDate nextReadDue(LocalDate lastRead) {
        Service service = details.service();
        LocalDate cycleDay = service.cycleDayAfter(lastRead.plusDays(SHORTEST_EXPECTED_PERIOD - 1));
        return service.noLaterThanStop(
                switch (details.termsOn(lastRead).frequency()) {
                    case WEEKLY -> lastRead.plusWeeks(1);
                    case MONTHLY -> cycleDay;
                    case EVERY_OTHER_MONTH -> cycleDay.plusMonths(1);
                });
    }

    public UnbilledUsage between(LocalDate from, LocalDate through) {
        List<UsagePeriod> periods = new ArrayList<>(1);
        ends.add(from);
        LocalDate start = from;
        for (LocalDate end : ends.subSet(from, false, through, true)) {
            BillingHold hold = unusableRead(start, end);
            if (hold != null) {
                return new UnbilledUsage(details, periods, hold);
            }
            List<ReadLine> lines = lines(start, end, end);
            for (ReadLine line : lines) {
                if (line.quantity().signum() < 0) {
                    return new UnbilledUsage(details, periods, backward(line));
                }
            }
            periods.add(period(start, end, lines, revisions(start, end)));
            start = end;
        }
        LocalDate due = nextReadDue(start);
        boolean overdue = due.isAfter(start) && !due.isAfter(through);
        return new UnbilledUsage(details, periods, overdue ? overdue(start, due) : null);
    }

    private List<MeterInstallation> unread(LocalDate day) {
        return details.installations().stream()
                .filter(meter -> meter.measures(day.minusDays(1), day) && loaded.on(meter.meterId(), day) == null)
                .toList();
    }

    /** Nothing is missing when the read was merely taken late, after the day of this run. */
    private @Nullable BillingHold overdue(LocalDate start, LocalDate due) {
        LocalDate next = ends.higher(start);
        if (next != null && !next.equals(details.service().stopsOn())) {
            return null;
        }
        return Stream.concat(unread(due).stream(), details.metersOn(due).stream())
                .findFirst()
                .map(meter -> missing(meter, due))
                .orElse(null);
    }

    private @Nullable BillingHold unusableRead(LocalDate from, LocalDate to) {
        for (MeterInstallation meter : details.installations()) {
            if (meter.measures(from, to)) {
                for (LocalDate day : List.of(meter.firstDayFrom(from), meter.lastDayTo(to))) {
                    Read read = loaded.on(meter.meterId(), day);
                    if (read == null) {
                        return missing(meter, day);
                    }
                    if (read.held()) {
                        return new BillingHold(
                                null,
                                meter.meterId(),
                                day,
                                "The read of meter " + meter.meter() + " on " + day + " waits in the review queue.");
                    }
                }
                BillingHold lacking = lackingRegister(meter, from, to);
                if (lacking != null) {
                    return lacking;
                }
            }
        }
        return null;
    }

    /** A register that the schedule takes, and that one end of the period shows, must be shown at the other. */
    private @Nullable BillingHold lackingRegister(MeterInstallation meter, LocalDate from, LocalDate to) {
        MeterRequirements needs = needsOn.apply(from);
        LocalDate first = meter.firstDayFrom(from);
        LocalDate last = meter.lastDayTo(to);
        Set<String> previous = values(meter, first, needs).keySet();
        Set<String> present = values(meter, last, needs).keySet();
        if (previous.equals(present)) {
            return null;
        }
        for (String register : needs.registers()) {
            boolean optional = needs.isDemand(register) || (needs.needsIntervals() && register.equals(needs.main()));
            if (!optional && previous.contains(register) != present.contains(register)) {
                LocalDate day = present.contains(register) ? first : last;
                return new BillingHold(
                        ReviewReason.MISSING,
                        meter.meterId(),
                        day,
                        "The read of meter " + meter.meter() + " on " + day + " lacks the register " + register + ".");
            }
        }
        return null;
    }

    private static BillingHold missing(MeterInstallation meter, LocalDate day) {
        String which =
                day.equals(meter.setOn()) ? "opening read" : day.equals(meter.removedOn()) ? "final read" : "read";
        return new BillingHold(
                ReviewReason.MISSING,
                meter.meterId(),
                day,
                "Meter " + meter.meter() + " has no " + which + " for " + day + ".");
    }

    private BillingHold backward(ReadLine line) {
        long meterId = details.metersOn(line.to()).stream()
                .filter(meter -> meter.meter().equals(line.meter()))
                .findFirst()
                .orElseThrow()
                .meterId();
        return new BillingHold(
                ReviewReason.BACKWARD,
                meterId,
                line.to(),
                HighLowCheck.backward(
                        line.meter(),
                        line.register(),
                        line.from(),
                        Objects.requireNonNull(line.previous()),
                        line.present()));
    }

    /** Each register of each meter over a period, as it stands once the reads up to {@code knownOn} are in. */
    private List<ReadLine> lines(LocalDate from, LocalDate to, LocalDate knownOn) {
        MeterRequirements needs = needsOn.apply(from);
        List<ReadLine> lines = new ArrayList<>(1);
        for (MeterInstallation meter : details.installations()) {
            if (!meter.measures(from, to)) {
                continue;
            }
            LocalDate first = meter.firstDayFrom(from);
            LocalDate last = meter.lastDayTo(to);
            boolean estimated = kind(meter, last) == ReadKind.ESTIMATED;
            Set<String> atFirst = values(meter, first, needs).keySet();
            values(meter, last, needs).forEach((register, asRead) -> {
                if (needs.isDemand(register) && needs.takes(register)) {
                    lines.add(new ReadLine(
                            meter.meter(),
                            register,
                            first,
                            last,
                            null,
                            asRead,
                            meter.multiplier(),
                            asRead.multiply(meter.multiplier()),
                            estimated));
                } else if (atFirst.contains(register) && needs.takes(register)) {
                    BigDecimal previous = reading(meter, register, needs, first, knownOn);
                    BigDecimal present = reading(meter, register, needs, last, knownOn);
                    lines.add(new ReadLine(
                            meter.meter(),
                            register,
                            first,
                            last,
                            previous,
                            present,
                            meter.multiplier(),
                            DialRollover.advance(meter, previous, present).multiply(meter.multiplier()),
                            estimated));
                }
            });
        }
        return lines;
    }

    private BigDecimal reading(
            MeterInstallation meter, String register, MeterRequirements needs, LocalDate day, LocalDate knownOn) {
        if (kind(meter, day) == ReadKind.ACTUAL) {
            return Objects.requireNonNull(values(meter, day, needs).get(register));
        }
        NavigableMap<LocalDate, BigDecimal> known = new TreeMap<>();
        for (Read read : loaded.of(meter).values()) {
            BigDecimal value = read.values(needs.main()).get(register);
            boolean boundary = ends.contains(read.date())
                    || read.date().equals(meter.setOn())
                    || read.date().equals(meter.removedOn());
            if (value != null && boundary && !read.date().isAfter(knownOn)) {
                known.put(read.date(), value);
            }
        }
        return EstimateTrueUp.reading(meter, known, date -> kind(meter, date) == ReadKind.ACTUAL, day);
    }

    /** The estimated periods just before this one whose use changes once its closing read is known. */
    private List<RevisedPeriod> revisions(LocalDate from, LocalDate to) {
        List<RevisedPeriod> revisions = new ArrayList<>(0);
        LocalDate end = from;
        for (LocalDate start = ends.lower(end);
                start != null && endsOnEstimate(end) && unusableRead(start, end) == null;
                start = ends.lower(end)) {
            List<ReadLine> billed = lines(start, end, from);
            List<ReadLine> revised = lines(start, end, to);
            if (!billed.equals(revised)) {
                revisions.add(
                        0,
                        new RevisedPeriod(
                                period(start, end, billed, List.of()), period(start, end, revised, List.of())));
            }
            end = start;
        }
        return revisions;
    }

    private boolean endsOnEstimate(LocalDate day) {
        return details.installations().stream()
                .anyMatch(meter -> meter.readableOn(day) && kind(meter, day) != ReadKind.ACTUAL);
    }

    private UsagePeriod period(LocalDate from, LocalDate to, List<ReadLine> lines, List<RevisedPeriod> revisions) {
        MeterRequirements needs = needsOn.apply(from);
        Map<String, BigDecimal> quantities = new HashMap<>();
        boolean estimated = false;
        for (ReadLine line : lines) {
            if (line.previous() == null) {
                quantities.merge(line.register(), demandDuring(line, lines), BigDecimal::max);
            } else {
                quantities.merge(line.register(), line.quantity(), BigDecimal::add);
            }
            estimated |= line.estimated();
        }
        var measured =
                new UsagePeriod.Measured(Usage.of(quantities), lines, needs.total(quantities), needs.unit(), estimated);
        return UsagePeriod.of(details, from, to, measured, revisions);
    }

    /** The demands of meters that ran side by side add up; those of a meter and its replacement do not. */
    private static BigDecimal demandDuring(ReadLine line, List<ReadLine> lines) {
        return lines.stream()
                .filter(other -> other.register().equals(line.register())
                        && !other.from().isAfter(line.from())
                        && other.to().isAfter(line.from()))
                .map(ReadLine::quantity)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private Map<String, BigDecimal> values(MeterInstallation meter, LocalDate day, MeterRequirements needs) {
        Read read = loaded.on(meter.meterId(), day);
        return read == null ? Map.of() : read.values(needs.main());
    }

    private ReadKind kind(MeterInstallation meter, LocalDate day) {
        Read read = loaded.on(meter.meterId(), day);
        return read == null ? ReadKind.ACTUAL : read.kind();
    }
}
