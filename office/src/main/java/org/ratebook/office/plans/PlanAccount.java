package org.ratebook.office.plans;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.plans.Plans;

/** What has happened on an account since a plan was signed, and the judgment of the plan that follows from it. */
record PlanAccount(Plan plan, List<Line> lines) {

    /**
     * A charge that was open at signing, or a later ledger entry.
     *
     * @param amount negative for a payment or credit
     * @param due null while a charge waits for its bill
     * @param covered whether the plan took it in
     * @param undone whether it is a reversal, or has been reversed
     */
    record Line(
            long planId,
            String key,
            LocalDate date,
            @Nullable LocalDate due,
            Money amount,
            boolean covered,
            boolean reversal,
            boolean undone) {
        /** A payment that comes back is a payment taken away on that day, so that no earlier day changes. */
        boolean isPayment() {
            return !covered && (reversal || amount.signum() < 0);
        }

        boolean isLaterBill() {
            return !covered && !isPayment();
        }
    }

    /** The keys of the charges that it took in. */
    Set<String> covered() {
        return lines.stream().filter(Line::covered).map(Line::key).collect(Collectors.toSet());
    }

    /** Puts a correction's installments in place of its charge, where the book gave time to repay it. */
    PlanAccount allowing(PlanAccount repayment) {
        Set<String> keys = repayment.covered();
        if (repayment.plan.id() <= plan.id()) {
            return this;
        }
        return new PlanAccount(
                plan,
                lines.stream()
                        .flatMap(line -> !line.isLaterBill() || !keys.contains(line.key())
                                ? Stream.of(line)
                                : repayment.plan.schedule().stream()
                                        .map(sum -> new Line(
                                                line.planId(),
                                                line.key(),
                                                line.date(),
                                                sum.on(),
                                                sum.amount(),
                                                false,
                                                false,
                                                line.undone())))
                        .toList());
    }

    PlanProgress on(LocalDate day) {
        LocalDate closed = plan.closedOn();
        if (closed != null && !closed.isAfter(day)) {
            return progress(Objects.requireNonNull(plan.closedAs()), closed, Money.ZERO, closed);
        }
        if (plan.kind() == PlanKind.REPAYMENT) {
            return repaymentOn(day);
        }
        Plans.Standing standing = standing(day);
        if (standing.brokenOn() != null) {
            return progress(
                    PlanState.BROKEN,
                    standing.brokenOn(),
                    standing.shortBy(),
                    standing.brokenOn().minusDays(1));
        }
        if (!standing.paidOff()) {
            return progress(PlanState.KEPT, plan.signedOn(), Money.ZERO, day);
        }
        return progress(
                PlanState.PAID_OFF,
                firstDay(day, each -> standing(each).paidOff()).orElse(day),
                Money.ZERO,
                day);
    }

    /** Whether the later bills that fell due before a day were paid, whatever became of the installments. */
    boolean laterBillsPaidBefore(LocalDate day) {
        LocalDate eve = day.minusDays(1);
        return Plans.through(payments(false), eve).compareTo(Plans.through(laterBills(), eve)) >= 0;
    }

    private PlanProgress repaymentOn(LocalDate day) {
        return firstDay(
                        day,
                        each -> ahead(each, true).compareTo(plan.amount()) >= 0
                                || (!each.isBefore(plan.lastDue())
                                        && towardPlan(each).compareTo(plan.amount()) >= 0))
                .map(paidOn -> progress(PlanState.PAID_OFF, paidOn, Money.ZERO, day))
                .orElseGet(() -> progress(PlanState.KEPT, plan.signedOn(), Money.ZERO, day));
    }

    private Plans.Standing standing(LocalDate day) {
        return Plans.standing(plan.schedule(), laterBills(), presented(false), payments(false), day);
    }

    private PlanProgress progress(PlanState state, LocalDate since, Money shortBy, LocalDate day) {
        // Money beyond the bills that are due counts for the next installment; beyond all bills, for those after it.
        Money paid = state == PlanState.PAID_OFF
                ? plan.amount()
                : towardPlan(day)
                        .min(Plans.through(plan.schedule(), day.plusMonths(1).minusDays(1)))
                        .max(ahead(day, false))
                        .max(Money.ZERO);
        List<PlanProgress.Installment> installments = new ArrayList<>();
        for (Plans.Sum sum : plan.schedule()) {
            Money share = paid.min(sum.amount());
            installments.add(new PlanProgress.Installment(sum.on(), sum.amount(), share));
            paid = paid.minus(share);
        }
        Money mostAhead = days(day).map(each -> ahead(each, true)).reduce(Money.ZERO, Money::max);
        Set<String> charges = plan.kind() == PlanKind.REPAYMENT
                ? covered()
                : lines.stream()
                        .filter(line -> line.covered()
                                || (line.isLaterBill()
                                        && (state != PlanState.BROKEN
                                                || (line.due() != null
                                                        && line.due().isBefore(since)))))
                        .map(Line::key)
                        .collect(Collectors.toSet());
        return new PlanProgress(
                plan,
                state,
                since,
                shortBy,
                installments,
                charges,
                plan.amount().minus(mostAhead).max(Money.ZERO));
    }

    private Money towardPlan(LocalDate day) {
        return Plans.through(payments(false), day).minus(Plans.through(laterBills(), day));
    }

    private Money ahead(LocalDate day, boolean lasting) {
        return Plans.through(payments(lasting), day).minus(Plans.through(presented(lasting), day));
    }

    private Optional<LocalDate> firstDay(LocalDate through, Predicate<LocalDate> test) {
        return days(through).filter(test).findFirst();
    }

    private Stream<LocalDate> days(LocalDate through) {
        return Stream.concat(payments(false).stream().map(Plans.Sum::on), Stream.of(plan.lastDue()))
                .filter(day -> !day.isAfter(through))
                .distinct()
                .sorted();
    }

    /** @param lasting whether to leave out what was undone, together with its reversal */
    private List<Plans.Sum> payments(boolean lasting) {
        return sums(line -> line.isPayment() && !(lasting && line.undone()), Line::date).stream()
                .map(sum -> new Plans.Sum(sum.on(), sum.amount().negated()))
                .toList();
    }

    private List<Plans.Sum> presented(boolean lasting) {
        return sums(line -> line.isLaterBill() && !(lasting && line.undone()), Line::date);
    }

    private List<Plans.Sum> laterBills() {
        return sums(line -> line.isLaterBill() && line.due() != null, line -> Objects.requireNonNull(line.due()));
    }

    /** Nothing can be missed, or paid, before the plan was signed. */
    private List<Plans.Sum> sums(Predicate<Line> chosen, Function<Line, LocalDate> dated) {
        return lines.stream()
                .filter(chosen)
                .map(line -> new Plans.Sum(
                        dated.apply(line).isBefore(plan.signedOn()) ? plan.signedOn() : dated.apply(line),
                        line.amount()))
                .toList();
    }
}
