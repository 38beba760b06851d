package org.ratebook.office.corrections.rules;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.corrections.CorrectionRules;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.engine.terms.Fee;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.corrections.CorrectionWorksheet;
import org.ratebook.office.corrections.CorrectionWorksheet.Repayment;
import org.ratebook.office.corrections.CorrectionWorksheet.Repriced;
import org.ratebook.office.corrections.CorrectionWorksheet.Row;
import org.ratebook.office.corrections.ErrorCause;
import org.ratebook.office.corrections.NewCorrection;
import org.ratebook.office.corrections.sql.BilledPeriods;
import org.ratebook.office.corrections.sql.CorrectionStore;
import org.ratebook.office.disputes.DisputeQueries;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.tariffs.Editions;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** Calculates a correction within the book's limits, skipping days that are already corrected. Writes nothing. */
@Component
public record CorrectionCalculator(
        CorrectionStore store,
        RuleContexts contexts,
        BilledPeriods periods,
        ScheduleCatalog catalog,
        TariffLibrary library,
        Editions editions,
        DisputeQueries disputes) {

    private record Window(
            LocalDate from, LocalDate until, @Nullable LocalDate apartBefore, String clause, List<String> steps) {
        boolean holds(LocalDate day) {
            return !day.isBefore(from) && day.isBefore(until);
        }
    }

    /** The worksheet with interest up to {@code on}. Costs are charged only with an error's first correction. */
    public CorrectionWorksheet calculate(ServiceDetails details, NewCorrection error, boolean first, LocalDate on) {
        error.validate(on);
        RuleContext found = contexts.about(details, error.found());
        // A billing error, or usage that bypassed the meter, belongs to the service whatever meter it had.
        MeterInstallation meter =
                error.cause().ofBilling() || (error.cause() == ErrorCause.UNAUTHORIZED_USE && error.dailyUse() != null)
                        ? null
                        : ServiceMeters.choose(details, error.meter(), error.found());
        Window window = window(found, details, error, meter);
        List<String> leftOut = new ArrayList<>();
        List<Row> rows = rows(
                details,
                new PeriodPricer(
                        error,
                        details,
                        meter,
                        catalog.snapshot().of(details, error.found()),
                        library.edition(details.service().book()),
                        found.customerClass(),
                        editions),
                found.customerClass(),
                window,
                leftOut);
        LocalDate billedThrough = details.service().billedThrough();
        LocalDate unbilledFrom = billedThrough.isBefore(window.until()) ? billedThrough : null;
        if (unbilledFrom != null) {
            leftOut.add(Show.period(unbilledFrom, window.until())
                    + " has not been billed yet. Once it has, this correction comes back to be finished.");
        }
        if (rows.isEmpty()) {
            throw new Refusal(
                    ("No billed day from " + window.from() + " to " + window.until() + " is left to correct. "
                                    + String.join(" ", leftOut))
                            .strip(),
                    "");
        }
        Money amount = CorrectionWorksheet.sum(rows.stream().map(Row::amount));
        requireDirection(error.cause(), amount);
        RuleContext now = found.on(on);
        Repayment repayment =
                amount.signum() <= 0 || error.cause() == ErrorCause.UNAUTHORIZED_USE ? null : repayment(now, amount);
        return new CorrectionWorksheet(
                window.from(),
                window.until(),
                window.clause(),
                window.steps(),
                rows,
                leftOut,
                unbilledFrom,
                amount,
                error.cause() == ErrorCause.UNAUTHORIZED_USE
                        ? extras(now.withInputs(error.costs()), first, amount, window.from())
                        : List.of(),
                window.apartBefore(),
                repayment);
    }

    static @Nullable Repayment repayment(RuleContext now, Money undercharge) {
        return CorrectionRules.repayment(now, undercharge)
                .map(time -> new Repayment(time.months(), time.clause()))
                .orElse(null);
    }

    private static Window window(
            RuleContext found, ServiceDetails details, NewCorrection error, @Nullable MeterInstallation meter) {
        LocalDate removed = meter == null ? null : meter.removedOn();
        LocalDate ended = removed != null && (error.cause().refunds() || removed.isBefore(error.found()))
                ? removed
                : error.found();
        LocalDate until = details.service().noLaterThanStop(Objects.requireNonNullElse(error.until(), ended));
        if (error.cause() == ErrorCause.UNAUTHORIZED_USE) {
            var reach = CorrectionRules.unauthorizedUse(found, Objects.requireNonNull(error.since()));
            return new Window(reach.from(), until, reach.apartBefore(), reach.clause(), List.of());
        }
        CorrectionRules.CorrectionPeriod reach = CorrectionRules.correctionPeriod(
                found,
                new CorrectionRules.Fault(
                        error.cause().kind(),
                        Exact.of(Objects.requireNonNullElse(error.errorPercent(), BigDecimal.ZERO)),
                        error.since(),
                        meter == null || ServiceMeters.cameWithService(details, meter) ? null : meter.setOn(),
                        error.customerCaused()));
        if (reach.from() == null) {
            throw new Refusal("The book corrects no bill for an error this small (" + reach.clause() + ").", "");
        }
        return new Window(reach.from(), until, null, reach.clause(), reach.steps());
    }

    private List<Row> rows(
            ServiceDetails details, PeriodPricer pricer, String customerClass, Window window, List<String> leftOut) {
        Map<LocalDate, Long> corrected = store.correctedDays(details.id(), window.from(), window.until());
        corrected.values().stream()
                .distinct()
                .forEach(id -> leftOut.add("Correction " + id + " already covers "
                        + Words.count(Collections.frequency(corrected.values(), id), "day") + "."));
        List<BilledPeriods.Billed> billed = periods.between(details, customerClass, window.from(), window.until());
        LocalDate first = billed.isEmpty()
                ? details.service().startsOn()
                : billed.get(0).basis().period().from();
        if (!details.service().established() && window.from().isBefore(first)) {
            leftOut.add("No use is on record before " + Show.date(first)
                    + ". To correct earlier days, import the service's history.");
        }
        List<Row> rows = new ArrayList<>();
        for (BilledPeriods.Billed period : billed) {
            List<LocalDate> days = pricer.daysOf(period, window.until());
            List<LocalDate> open = days.stream()
                    .filter(day -> window.holds(day) && !corrected.containsKey(day))
                    .toList();
            if (!open.isEmpty()) {
                reprice(pricer, period, days.size(), leftOut)
                        .ifPresent(repriced -> rows.addAll(share(details.id(), repriced, open, window.apartBefore())));
            }
        }
        return rows;
    }

    private static Optional<Repriced> reprice(
            PeriodPricer pricer, BilledPeriods.Billed billed, int days, List<String> leftOut) {
        BillingPeriod period = billed.basis().period();
        try {
            return pricer.reprice(billed, days);
        } catch (Refusal refusal) {
            if (billed.billId() != null) {
                throw refusal;
            }
            // The former system's periods may lie before the book's rates or values; that must not hold up the rest.
            leftOut.add(Show.period(period.from(), period.to()) + " cannot be priced: "
                    + refusal.problems().get(0));
            return Optional.empty();
        }
    }

    /** One row for each unbroken run of days. */
    private List<Row> share(long serviceId, Repriced period, List<LocalDate> days, @Nullable LocalDate apartBefore) {
        Money credits = period.billId() == null ? Money.ZERO : creditsNotSetOff(period.billId(), serviceId);
        List<Row> rows = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= days.size(); next++) {
            LocalDate to = days.get(next - 1).plusDays(1);
            if (next == days.size() || !days.get(next).equals(to) || to.equals(apartBefore)) {
                Money share = period.after()
                        .minus(period.before())
                        .exact()
                        .times(Exact.of(next - first, period.days()))
                        .toMoney();
                Money credited = credits.min(share.negated()).max(Money.ZERO);
                credits = credits.minus(credited);
                rows.add(new Row(period, days.get(first), to, credited, share.plus(credited)));
                first = next;
            }
        }
        return rows;
    }

    /**
     * What a refund must be reduced by: dispute credits and amounts that a rebill never charged, less what earlier
     * corrections have already offset.
     */
    private Money creditsNotSetOff(long billId, long serviceId) {
        Money leftOff = store.leftOffByRebill(billId, serviceId, RebillLimits.CHARGE);
        return disputes.creditedOn(billId).plus(leftOff).minus(store.creditsOffset(billId));
    }

    /** The book has different limits for refunds and undercharges, so the amount's sign must match the cause. */
    private static void requireDirection(ErrorCause cause, Money amount) {
        if (amount.signum() == (cause.refunds() ? 1 : -1)) {
            throw new Refusal(
                    "Priced this way, the customer was " + (cause.refunds() ? "undercharged" : "overcharged") + " by "
                            + amount.abs().display() + ", which is not what '" + cause.label() + "' corrects.",
                    "Check the figures, or choose the other kind of error.");
        }
    }

    private static List<Assessment> extras(RuleContext now, boolean withCosts, Money amount, LocalDate since) {
        List<Assessment> costs = withCosts ? Fees.on(now, Fee.Occasion.UNAUTHORIZED_USE) : List.of();
        return Stream.concat(costs.stream(), CorrectionRules.unauthorizedUseInterest(now, amount, since).stream())
                .toList();
    }
}
