package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.plans.PlanState;
import org.ratebook.engine.plans.Plans;

/** Signs, breaks and ends an account's plans during a {@link Replay}. */
final class PlanRuns {
    private final AccountHistory history;
    private final LocalDate knownOn;
    private final OpenItems open;
    private final List<PlanRun> runs = new ArrayList<>();
    private final List<Event.Plan> unsigned;

    PlanRuns(AccountHistory history, LocalDate knownOn, OpenItems open) {
        this.history = history;
        this.knownOn = knownOn;
        this.open = open;
        this.unsigned = new ArrayList<>(history.all(Event.Plan.class));
        unsigned.sort(Comparator.comparing(Event.Plan::signed).thenComparingLong(Event.Plan::id));
    }

    /** Those signed so far, oldest first. */
    Stream<PlanRun> stream() {
        return runs.stream();
    }

    void breakUnkept(PaymentOrder order) {
        LocalDate day = order.day();
        for (PlanRun run : runs) {
            if (run.protects()) {
                Money missing = Item.total(open.where(item -> item.isPastDue(day) && !order.isWithheld(item)))
                        .minus(notYetReturned(day));
                if (missing.signum() > 0) {
                    run.breakOn(day, missing);
                }
            }
        }
    }

    /** A cancelled plan's balance is due at once, so this must run before the day's payments are applied. */
    void cancel(LocalDate day) {
        for (PlanRun run : runs) {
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
                && Item.total(charges(unsigned.get(0)).stream())
                                .compareTo(Plans.through(unsigned.get(0).installments(), LocalDate.MAX))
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
        for (PlanRun run : runs) {
            if (day.equals(run.plan.closedOn())) {
                run.end(Objects.requireNonNull(run.plan.closedAs()), day);
            }
        }
    }

    /** Whether a plan signed on this day covers the item. */
    boolean takeIn(Item item, LocalDate day) {
        return areToBeSigned(day)
                && unsigned.stream()
                        .anyMatch(plan -> plan.signed().equals(day) && history.names(plan.charges(), item.charge));
    }

    /** Payments reversed on this day or later. They still count toward a plan, giving that day to replace them. */
    private Money notYetReturned(LocalDate day) {
        return history.all(Credit.class).stream()
                .filter(credit -> credit.date().isBefore(day)
                        && !history.stands(credit.key(), knownOn)
                        && history.stands(credit.key(), day.minusDays(1)))
                .map(Credit::amount)
                .reduce(Money.ZERO, Money::plus);
    }

    private void sign(Event.Plan plan) {
        LocalDate day = plan.signed();
        List<Item> charges = charges(plan);
        stream()
                .filter(earlier -> earlier.protects() && !plan.repayment())
                .forEach(earlier -> earlier.end(PlanState.REPLACED, day));
        PlanRun run = new PlanRun(plan, charges, open);
        runs.add(run);
        if (charges.isEmpty() && plan.charges().stream().noneMatch(key -> history.stands(key, knownOn))) {
            run.end(PlanState.CANCELLED, day);
        }
        run.noteIfPaidOff(day);
    }

    /** The items that a plan covers. It inherits the previous plan's, which a later allowance may have changed. */
    private List<Item> charges(Event.Plan plan) {
        LocalDate day = plan.signed();
        return open.where(
                        item -> (history.names(plan.charges(), item.charge) || (item.plan != null && !plan.repayment()))
                                && (item.repayment == null || item.isPastDue(day) || item.leftBy != null))
                .sorted(Comparator.comparing((Item item) -> !item.isPastDue(day))
                        .thenComparing(item -> !item.putOff && item.plan == null)
                        .thenComparing(item -> item.charge, PaymentOrder.CHARGES))
                .toList();
    }
}
