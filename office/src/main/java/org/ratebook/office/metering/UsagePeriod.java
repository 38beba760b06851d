package org.ratebook.office.metering;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.usage.Usage;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.Service;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceTerms;

/**
 * One period of one service, ready to rate.
 *
 * @param opening whether it is the first period of a customer who moved in
 * @param terms those in force on its first day
 * @param meter the newest meter that served it; empty when there is none
 * @param reads what a bill prints; empty for interval and unmetered services
 * @param quantity the use that a chart shows, in {@code unit}, which is empty when nothing was metered
 * @param estimated whether it ends on an estimated read, or has estimated intervals
 * @param revisions earlier periods whose estimates its closing read shows to have been too high; the bill must credit
 *     the difference
 */
public record UsagePeriod(
        long serviceId,
        LocalDate from,
        LocalDate to,
        boolean opening,
        boolean closing,
        int regularDays,
        ServiceTerms terms,
        String meter,
        Usage usage,
        List<ReadLine> reads,
        BigDecimal quantity,
        String unit,
        boolean estimated,
        List<RevisedPeriod> revisions) {

    /** What {@link Metering#billed} needs to know, without the interval data. */
    public BilledPeriod summary() {
        return new BilledPeriod(
                serviceId,
                past(),
                revisions.stream().map(revision -> revision.revised().past()).toList());
    }

    private PastUsage past() {
        return new PastUsage(from, to, quantity, unit, estimated);
    }

    /** What was measured in a period, however it was measured. */
    public record Measured(Usage usage, List<ReadLine> reads, BigDecimal quantity, String unit, boolean estimated) {
        public static final Measured NOTHING = new Measured(Usage.NONE, List.of(), BigDecimal.ZERO, "", false);
    }

    public static UsagePeriod of(
            ServiceDetails details, LocalDate from, LocalDate to, Measured measured, List<RevisedPeriod> revisions) {
        Service service = details.service();
        String meter = "";
        for (MeterInstallation installation : details.installations()) {
            meter = installation.measures(from, to) ? installation.meter() : meter;
        }
        // The regular period in which this one begins runs for the length of the month in which it began.
        int regularDays = service.cycleDayAfter(from).minusMonths(1).lengthOfMonth();
        return new UsagePeriod(
                service.id(),
                from,
                to,
                service.established() && from.equals(service.startsOn()),
                to.equals(service.stopsOn()),
                regularDays,
                details.termsOn(from),
                meter,
                measured.usage(),
                measured.reads(),
                measured.quantity(),
                measured.unit(),
                measured.estimated(),
                revisions);
    }
}
