package org.ratebook.office.demo;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.engine.usage.Series;
import org.ratebook.office.metering.Intervals;
import org.ratebook.office.metering.NewRead;
import org.ratebook.office.metering.ReadReviews;
import org.ratebook.office.metering.Reads;
import org.ratebook.office.platform.demo.DemoStep;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Reads each cycle's meters on its day. The waiting cycle has a read of each doubtful kind for the clerk to review. */
@Component
@Order(200)
record DemoReads(DemoTown town, Reads reads, Intervals intervals, ReadReviews reviews, TariffLibrary library)
        implements DemoStep {

    @Override
    public void onDay(LocalDate day, LocalDate today) {
        if (!DemoCycles.isReadDay(day)) {
            return;
        }
        List<DemoService> homes = town.homes(day.getDayOfMonth());
        boolean waiting = day.equals(DemoCycles.waiting(today));
        boolean gateLocked = day.getMonth() == today.minusMonths(3).getMonth() && day.isAfter(today.minusYears(1));
        List<NewRead> taken = new ArrayList<>();
        List<Series> recorded = new ArrayList<>();
        for (DemoService site : town.sites()) {
            if (site.cycle != day.getDayOfMonth() || !site.readOn().isBefore(day) || site.meter.isEmpty()) {
                continue;
            }
            if (!site.hasRegister()) {
                recorded.addAll(
                        site.intervalsTo(day, library.book(site.group.book()).zone()));
            } else if (waiting) {
                doubtful(site, day, homes.indexOf(site))
                        .ifPresent(reading -> taken.add(NewRead.of(site.meter, day, reading)));
            } else {
                taken.add(
                        gateLocked && homes.indexOf(site) == 0
                                ? overestimate(site, day)
                                : NewRead.of(site.meter, day, site.readingOn(day)));
            }
        }
        reads.enterAll(taken);
        intervals.store(recorded);
        if (waiting) {
            reviews.findMissing(day.getDayOfMonth(), day, Progress.NONE);
        }
    }

    /** So high that the next actual read is below it, and brings a true-up. */
    private static NewRead overestimate(DemoService site, LocalDate day) {
        BigDecimal before = site.readingOn(site.readOn());
        BigDecimal used = site.readingOn(day).subtract(before);
        return new NewRead(
                site.meter, day, before.add(used.multiply(BigDecimal.valueOf(3))), Map.of(), NewRead.Purpose.ESTIMATED);
    }

    private static Optional<BigDecimal> doubtful(DemoService site, LocalDate day, int place) {
        BigDecimal before = site.readingOn(site.readOn());
        BigDecimal reading = site.readingOn(day);
        return switch (place) {
            case 1 -> Optional.of(reading.add(BigDecimal.valueOf(10_000)));
            case 2 -> Optional.of(before.subtract(BigDecimal.valueOf(90)));
            case 3 -> Optional.of(before);
            case 4 -> Optional.empty();
            default -> Optional.of(reading);
        };
    }
}
