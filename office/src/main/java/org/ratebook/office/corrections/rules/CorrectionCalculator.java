package org.ratebook.office.corrections.rules;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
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
import org.ratebook.office.corrections.ErrorCause;
import org.ratebook.office.corrections.MeterHistories;
import org.ratebook.office.corrections.NewCorrection;
import org.ratebook.office.corrections.sql.BilledPeriods;
import org.ratebook.office.disputes.DisputeQueries;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.tariffs.Editions;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** Works a correction out, within the book's limits and around the days that are already corrected. It writes nothing. */
@Component
public record CorrectionCalculator(
        SqlClient jdbc,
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

    /** The worksheet as of a day, up to which interest runs. Costs are charged with an error's first correction only. */
    public CorrectionWorksheet work(ServiceDetails details, NewCorrection error, boolean first, LocalDate on) {
        error.validate(on);
        RuleContext found = contexts.about(details, error.found());
        // A billing error, and use that went round the meter, belong to the service whatever meter it had.
        MeterInstallation meter =
                error.cause().ofBilling() || (error.cause() == ErrorCause.UNAUTHORIZED_USE && error.dailyUse() != null)
                        ? null
                        : MeterHistories.choose(details, error.meter(), error.found());
        Window window = window(found, details, error, meter);
        List<String> leftOut = new ArrayList<>();
        List<CorrectionWorksheet.Row> rows = rows(
                details,
                new PeriodPricer(
                        error,
                        details,
                        meter,
                        catalog.needs().of(details, error.found()),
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
        Money amount = CorrectionWorksheet.sum(rows.stream().map(CorrectionWorksheet.Row::amount));
        requireDirection(error.cause(), amount);
        RuleContext now = found.on(on);
        CorrectionWorksheet.Repayment repayment =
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

    static CorrectionWorksheet.@Nullable Repayment repayment(RuleContext now, Money undercharge) {
        return CorrectionRules.repayment(now, undercharge)
                .map(time -> new CorrectionWorksheet.Repayment(time.months(), time.clause()))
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
                        meter == null || MeterHistories.cameWithService(details, meter) ? null : meter.setOn(),
                        error.customerCaused()));
        if (reach.from() == null) {
            throw new Refusal("The book corrects no bill for an error this small (" + reach.clause() + ").", "");
        }
        return new Window(reach.from(), until, null, reach.clause(), reach.steps());
    }

    private List<CorrectionWorksheet.Row> rows(
            ServiceDetails details, PeriodPricer pricer, String customerClass, Window window, List<String> leftOut) {
        Map<LocalDate, Long> corrected = new TreeMap<>();
        jdbc.sql("select day, correction_id from corrected_day where service_id = ? and day >= ? and day < ?")
                .params(details.id(), window.from(), window.until())
                .query((RowCallbackHandler) row -> corrected.put(row.getObject(1, LocalDate.class), row.getLong(2)));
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
        List<CorrectionWorksheet.Row> rows = new ArrayList<>();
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

    private static Optional<CorrectionWorksheet.Repriced> reprice(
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
    private List<CorrectionWorksheet.Row> share(
            long serviceId,
            CorrectionWorksheet.Repriced period,
            List<LocalDate> days,
            @Nullable LocalDate apartBefore) {
        Money credits = period.billId() == null ? Money.ZERO : creditsNotSetOff(period.billId(), serviceId);
        List<CorrectionWorksheet.Row> rows = new ArrayList<>();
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
                rows.add(new CorrectionWorksheet.Row(period, days.get(first), to, credited, share.plus(credited)));
                first = next;
            }
        }
        return rows;
    }

    /** What a rebill left off was never charged, so like a dispute's credit it is not refunded. */
    private Money creditsNotSetOff(long billId, long serviceId) {
        Money leftOff = jdbc.sql("""
                select -coalesce(sum(amount), 0) - (
                           select coalesce(sum(b.amount), 0) from corrected_bill b join correction c on c.id = b.correction_id
                           where b.bill_id = :bill and c.service_id = :service and c.of_rebill)
                from billing_line where bill_id = :bill and service_id = :service and charge = :charge""")
                .param("bill", billId)
                .param("service", serviceId)
                .param("charge", RebillLimits.CHARGE)
                .query(Money.class)
                .single();
        return disputes.creditedOn(billId)
                .plus(leftOff)
                .minus(jdbc.one(
                        Money.class,
                        "select coalesce(sum(credited), 0) from corrected_bill where bill_id = ?",
                        billId));
    }

    /** The book's limits differ by direction, so one must not be used for the other. */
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
