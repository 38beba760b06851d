package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.plans.PlanRules;
import org.ratebook.engine.plans.PlanState;

/** Signs, breaks and ends an account's plans during a {@link AccountReplay}. */
final class PlanTrackers {
    private final AccountHistory history;
    private final LocalDate knownOn;
    private final PaymentAllocator open;
    private final List<PlanTracker> runs = new ArrayList<>();
    private final List<Event.Plan> unsigned;

    PlanTrackers(AccountHistory history, LocalDate knownOn, PaymentAllocator open) {
        this.history = history;
        this.knownOn = knownOn;
        this.open = open;
        this.unsigned = new ArrayList<>(history.all(Event.Plan.class));
        unsigned.sort(Comparator.comparing(Event.Plan::signed).thenComparingLong(Event.Plan::id));
    }

    /** Those signed so far, oldest first. */
    Stream<PlanTracker> stream() {
        return runs.stream();
    }

    void breakUnkept(PaymentPriority order) {
        LocalDate day = order.day();
        for (PlanTracker run : runs) {
            if (run.protects()) {
                Money missing = ReplayItem.total(open.where(item -> item.isPastDue(day) && !order.isWithheld(item)))
                        .minus(notYetReturned(day));
                if (missing.signum() > 0) {
                    run.breakOn(day, missing);
                }
            }
        }
    }

    /** A cancelled plan's balance is due at once, so this must run before the day's payments are applied. */
    void cancel(LocalDate day) {
        for (PlanTracker run : runs) {
            if (day.equals(run.plan.closedOn()) && run.plan.closedAs() == PlanState.CANCELLED) {
                run.end(PlanState.CANCELLED, day);
            }
        }
    }

    boolean areToBeSigned(LocalDate day) {
        return !unsigned.isEmpty() && unsigned.get(0).signed().equals(day);
    }

    /** Starts the plans that cover their charges' whole unpaid balance, so the day's other payments go elsewhere. */
    void signThoseAgreedOn(LocalDate day) {
        while (areToBeSigned(day)
                && ReplayItem.total(charges(unsigned.get(0)).stream())
                                .compareTo(PlanRules.through(unsigned.get(0).installments(), LocalDate.MAX))
                        <= 0) {
            sign(unsigned.remove(0));
            cancel(day);
        }
    }

    void arrange(LocalDate day) {
        runs.forEach(run -> run.noteIfPaidOff(day));
        while (areToBeSigned(day)) {
            sign(unsigned.remove(0));
        }
        for (PlanTracker run : runs) {
            if (day.equals(run.plan.closedOn())) {
                run.end(Objects.requireNonNull(run.plan.closedAs()), day);
            }
        }
    }

    /** Whether a plan signed on this day covers the item. */
    boolean coversOnSigning(ReplayItem item, LocalDate day) {
        return areToBeSigned(day)
                && unsigned.stream()
                        .anyMatch(plan ->
                                plan.signed().equals(day) && history.includesCharge(plan.charges(), item.charge));
    }

    /** Payments reversed on this day or later. They still count toward a plan, giving that day to replace them. */
    private Money notYetReturned(LocalDate day) {
        return history.all(Credit.class).stream()
                .filter(credit -> credit.date().isBefore(day)
                        && !history.isInForce(credit.key(), knownOn)
                        && history.isInForce(credit.key(), day.minusDays(1)))
                .map(Credit::amount)
                .reduce(Money.ZERO, Money::plus);
    }

    private void sign(Event.Plan plan) {
        LocalDate day = plan.signed();
        List<ReplayItem> charges = charges(plan);
        stream()
                .filter(earlier -> earlier.protects() && !plan.repayment())
                .forEach(earlier -> earlier.end(PlanState.REPLACED, day));
        PlanTracker run = new PlanTracker(plan, charges, open);
        runs.add(run);
        if (charges.isEmpty() && plan.charges().stream().noneMatch(key -> history.isInForce(key, knownOn))) {
            run.end(PlanState.CANCELLED, day);
        }
        run.noteIfPaidOff(day);
    }

    /** The items that a plan covers. It inherits the previous plan's, which a later allowance may have changed. */
    private List<ReplayItem> charges(Event.Plan plan) {
        LocalDate day = plan.signed();
        return open.where(item -> (history.includesCharge(plan.charges(), item.charge)
                                || (item.plan != null && !plan.repayment()))
                        && (item.repayment == null || item.isPastDue(day) || item.leftBy != null))
                .sorted(Comparator.comparing((ReplayItem item) -> !item.isPastDue(day))
                        .thenComparing(item -> !item.deferred && item.plan == null)
                        .thenComparing(item -> item.charge, PaymentPriority.CHARGES))
                .toList();
    }
}
