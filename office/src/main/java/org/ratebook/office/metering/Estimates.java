package org.ratebook.office.metering;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.MeterRequirements;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.metering.rules.DialRollover;
import org.ratebook.office.metering.rules.HighLowCheck;
import org.ratebook.office.metering.sql.ReadStore;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Estimates reads that were not taken. Each register moves at the daily rate of the same time a year before, or of the
 * latest period where there is no such history; a demand register repeats its last figure.
 */
@Component
public class Estimates {
    private final Services services;
    private final ScheduleCatalog catalog;
    private final Reads reads;
    private final UsageHistory history;

    Estimates(Services services, ScheduleCatalog catalog, Reads reads, UsageHistory history) {
        this.services = services;
        this.catalog = catalog;
        this.reads = reads;
        this.history = history;
    }

    /** Estimates each of a service's meters that has no usable read for the day. */
    @Transactional
    public void estimate(long serviceId, LocalDate day) {
        ServiceDetails details = services.lock(serviceId);
        if (!day.isAfter(details.service().billedThrough())
                || details.metersOn(day).isEmpty()) {
            throw new Refusal(new Problem(
                    "date",
                    "The service has no unbilled, metered period that could end on " + day + ".",
                    "Give a day after " + details.service().billedThrough() + " on which it had a meter."));
        }
        for (MeterInstallation meter : details.metersOn(day)) {
            if (day.isAfter(meter.setOn())
                    && recent(meter).stream().noneMatch(read -> read.date().equals(day) && !read.held())) {
                estimate(details, meter, day);
            }
        }
    }

    void estimate(ServiceDetails details, MeterInstallation meter, LocalDate day) {
        MeterRequirements needs = catalog.snapshot().of(details, day.minusDays(1));
        List<Read> earlier = recent(meter).stream()
                .filter(read -> read.date().isBefore(day) && !read.held())
                .toList();
        if (earlier.isEmpty()) {
            throw new Refusal(
                    "Meter " + meter.meter() + " has no earlier read to estimate from.", "Enter its opening read.");
        }
        Read last = earlier.get(0);
        long days = ChronoUnit.DAYS.between(last.date(), day);
        LocalDate yearBefore = last.date().plusDays(days / 2).minusYears(1);
        Map<String, BigDecimal> registers = new HashMap<>();
        last.values(needs.main()).forEach((register, value) -> {
            if (needs.isDemand(register)) {
                registers.put(register, value);
                return;
            }
            List<PastUsage> known = measured(details, meter, needs, register, earlier, day);
            PastUsage like = known.stream()
                    .filter(past ->
                            !past.from().isAfter(yearBefore) && past.to().isAfter(yearBefore))
                    .findFirst()
                    .or(() -> known.stream().max(Comparator.comparing(PastUsage::to)))
                    .orElseThrow(() -> new Refusal(
                            "Meter " + meter.meter() + " has no history to estimate from.",
                            "Enter your own figure as an estimated read."));
            BigDecimal advance = like.quantity()
                    .multiply(BigDecimal.valueOf(days))
                    .divide(
                            meter.multiplier().multiply(BigDecimal.valueOf(like.days())),
                            Math.max(0, value.stripTrailingZeros().scale()),
                            RoundingMode.HALF_UP);
            registers.put(register, DialRollover.after(meter, value, advance));
        });
        reads.correct(new NewRead(meter.meter(), day, null, registers, NewRead.Purpose.ESTIMATED));
    }

    /** What the register is known to have measured: between its own actual reads, and in the service's history. */
    private List<PastUsage> measured(
            ServiceDetails details,
            MeterInstallation meter,
            MeterRequirements needs,
            String register,
            List<Read> newestFirst,
            LocalDate day) {
        List<PastUsage> known = new ArrayList<>();
        List<Read> actual = newestFirst.stream()
                .filter(read ->
                        read.actual() && (read.endsPeriod() || read.date().equals(meter.setOn())))
                .toList();
        for (int i = 1; i < actual.size(); i++) {
            BigDecimal advance = HighLowCheck.advances(meter, needs, actual.get(i), actual.get(i - 1))
                    .get(register);
            if (advance != null && advance.signum() >= 0) {
                known.add(new PastUsage(
                        actual.get(i).date(),
                        actual.get(i - 1).date(),
                        advance.multiply(meter.multiplier()),
                        needs.unit(),
                        false));
            }
        }
        if (register.equals(needs.main()) && details.metersOn(day.minusDays(1)).size() == 1) {
            history.latest(details.id(), day, Reads.PERIODS_COMPARED).stream()
                    .filter(past -> !past.estimated() && past.unit().equals(needs.unit()))
                    .forEach(known::add);
        }
        return known;
    }

    private List<Read> recent(MeterInstallation meter) {
        return reads.latest(meter, ReadStore.YEARS_BACK * 12);
    }
}
