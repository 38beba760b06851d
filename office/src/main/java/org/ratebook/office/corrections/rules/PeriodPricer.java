package org.ratebook.office.corrections.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.corrections.CorrectionRules;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.engine.rating.Line;
import org.ratebook.engine.rating.RatedBill;
import org.ratebook.engine.usage.Usage;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.MeterRequirements;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceTerms;
import org.ratebook.office.billing.PeriodPricing;
import org.ratebook.office.billing.PricingBasis;
import org.ratebook.office.corrections.CorrectionWorksheet;
import org.ratebook.office.corrections.ErrorCause;
import org.ratebook.office.corrections.NewCorrection;
import org.ratebook.office.corrections.sql.BilledPeriods.Billed;
import org.ratebook.office.metering.ReadLine;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.Editions;

/** Prices a service's periods as they were billed and as they should have been, for one error. */
final class PeriodPricer {
    private final NewCorrection error;
    private final ServiceDetails details;
    private final @Nullable MeterInstallation meter;
    private final MeterRequirements needs;
    private final Edition present;
    private final String customerClass;
    private final PeriodPricing pricing;

    PeriodPricer(
            NewCorrection error,
            ServiceDetails details,
            @Nullable MeterInstallation meter,
            MeterRequirements needs,
            Edition present,
            String customerClass,
            Editions editions) {
        this.error = error;
        this.details = details;
        this.meter = meter;
        this.needs = needs;
        this.present = present;
        this.customerClass = customerClass;
        this.pricing = new PeriodPricing(key -> key.equals(present.key()) ? present : editions.get(key));
    }

    /**
     * The days of a period over which its difference is shared. A factor is wrong on all the days that the meter was
     * there; an estimate adds use only on the days of the fault.
     */
    List<LocalDate> daysOf(Billed billed, LocalDate until) {
        BillingPeriod period = billed.basis().period();
        return period.from()
                .datesUntil(period.to())
                .filter(day -> meter == null
                        || (billed.billId() == null
                                ? ServiceMeters.cameWithService(details, meter)
                                : meter.measures(day, day.plusDays(1))))
                .filter(day -> error.dailyUse() == null
                        || (day.isBefore(until) && (error.since() == null || !day.isBefore(error.since()))))
                .toList();
    }

    /**
     * Empty if the error did not affect the period. With no known start date, a meter that registered usage had not
     * stopped yet.
     */
    Optional<CorrectionWorksheet.Repriced> reprice(Billed billed, int days) {
        BillingPeriod period = billed.basis().period();
        Exact registered = Exact.of(billed.quantity());
        Exact own = portionOfMeter(billed);
        Exact use;
        Usage usage;
        if (error.dailyUse() == null) {
            Exact factor = Exact.ONE.plus(factor().minus(Exact.ONE).times(own));
            use = registered.times(factor);
            usage = CorrectedUsage.scaled(billed.usage(), factor);
        } else {
            Exact daily = Exact.of(error.dailyUse());
            Exact more = daily.times(Exact.of(days));
            if (error.cause() == ErrorCause.STOPPED) {
                if (error.since() == null && registered.times(own).signum() > 0) {
                    return Optional.empty();
                }
                // What was billed on an estimate, or registered before it stopped, is not billed again.
                more = more.min(daily.times(Exact.of(period.days())).minus(registered.times(own)))
                        .max(Exact.ZERO);
            }
            use = registered.plus(more);
            usage = CorrectedUsage.plus(billed.usage(), needs, more);
        }
        return Optional.of(new CorrectionWorksheet.Repriced(
                billed.billId(),
                period.from(),
                period.to(),
                days,
                billed.unit(),
                billed.quantity(),
                use.toPlaces(3, RoundingMode.HALF_UP),
                changes(
                        pricing.rate(billed.basis(), billed.usage()),
                        pricing.rate(rightBasis(billed.basis()), usage))));
    }

    private Exact factor() {
        if (error.cause().ofBilling()) {
            return Exact.of(Objects.requireNonNullElse(error.billed().useTimes(), BigDecimal.ONE));
        }
        return CorrectionRules.trueUse(
                Exact.ONE,
                new CorrectionRules.Fault(
                        error.cause().kind(),
                        Exact.of(Objects.requireNonNull(error.errorPercent())),
                        null,
                        null,
                        false));
    }

    /** How much of a period's use came through the faulty meter, where it was exchanged or is one of several. */
    private Exact portionOfMeter(Billed billed) {
        BillingPeriod period = billed.basis().period();
        if (meter == null
                || details.installations().stream()
                                .filter(each -> each.measures(period.from(), period.to()))
                                .count()
                        < 2) {
            return Exact.ONE;
        }
        Exact own = Exact.ZERO;
        Exact all = Exact.ZERO;
        for (ReadLine line : billed.reads()) {
            if (line.previous() != null) {
                all = all.plus(Exact.of(line.quantity()));
                own = line.meter().equals(meter.meter()) ? own.plus(Exact.of(line.quantity())) : own;
            }
        }
        if (billed.usage().series().isEmpty()) {
            return all.signum() == 0 ? Exact.ZERO : own.dividedBy(all);
        }
        LocalDate first = meter.firstDayFrom(period.from());
        LocalDate last = meter.lastDayTo(period.to());
        if (details.installations().stream()
                        .filter(each -> each.measures(first, last))
                        .count()
                > 1) {
            throw new Refusal(
                    "The interval data of combined meters was billed as one sum, so one meter's error cannot be picked out.",
                    "Correct it as a billing error, with a factor for the whole service.");
        }
        return Exact.of(ChronoUnit.DAYS.between(first, last), period.days());
    }

    private PricingBasis rightBasis(PricingBasis billed) {
        NewCorrection.Billing right = error.billed();
        String schedule = billed.schedule();
        Map<String, String> inputs = new HashMap<>(billed.inputs());
        if (right.presentTerms()) {
            ServiceTerms terms = details.termsOn(LocalDate.MAX);
            schedule = terms.schedule();
            inputs.keySet().retainAll(Set.of("class", "cycle-days"));
            inputs.replace("class", customerClass);
            inputs.putAll(terms.inputs());
        }
        return new PricingBasis(
                right.presentValues() ? present.key() : billed.edition(),
                Objects.requireNonNullElse(right.schedule(), schedule),
                billed.period(),
                inputs);
    }

    private static List<CorrectionWorksheet.Change> changes(RatedBill before, RatedBill after) {
        Map<String, Line> charges = new LinkedHashMap<>();
        Stream.concat(before.lines().stream(), after.lines().stream())
                .forEach(line -> charges.putIfAbsent(line.charge(), line));
        return charges.values().stream()
                .map(line -> new CorrectionWorksheet.Change(
                        line.charge(),
                        line.category(),
                        line.remitTo(),
                        amountOf(before, line.charge()),
                        amountOf(after, line.charge())))
                .toList();
    }

    private static Money amountOf(RatedBill bill, String charge) {
        return CorrectionWorksheet.sum(bill.lines().stream()
                .filter(line -> line.charge().equals(charge))
                .map(Line::amount));
    }
}
