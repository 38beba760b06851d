package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.collections.GivenNotice;
import org.ratebook.engine.terms.ChargeKind;

/**
 * Replays an account's events by date to compute its position, skipping reversed entries. Each day takes, whatever the
 * order of entry: overnight changes such as a broken plan, then charges, bills, credits and arrangements.
 */
final class AccountReplay {

    final PaymentAllocator open = new PaymentAllocator();
    final PlanTrackers plans;

    /** The items subject to a late charge at the start of each day. An entry holds until the next one. */
    final NavigableMap<LocalDate, List<OpenItem>> overdue = new TreeMap<>();

    /** The notices for which a bill was in fact past due at the end of the notice date. */
    final Set<Event.NoticeGiven> founded = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The bills that have not been cancelled, oldest first. */
    final List<Charge> bills = new ArrayList<>();

    /** The amount by which budget amounts billed exceed the actual charges. */
    Money budgetAdvance = Money.ZERO;

    private final AccountHistory history;
    private final LocalDate knownOn;
    private final NavigableSet<LocalDate> agenda = new TreeSet<>();
    private final Map<LocalDate, List<Charge>> admitted = new HashMap<>();
    private final Map<LocalDate, List<Charge>> presented = new HashMap<>();
    private final Map<LocalDate, List<Credit>> credited = new HashMap<>();

    private final Map<LocalDate, List<Event.NoticeGiven>> noticed = new HashMap<>();
    private final Map<String, List<Event.Reduction>> lowerings = new HashMap<>();
    private final Map<String, Credit> credits = new HashMap<>();
    private final Map<String, Money> usedToLower = new HashMap<>();

    AccountReplay(AccountHistory history, LocalDate through, LocalDate knownOn) {
        this.history = history;
        this.knownOn = knownOn;
        this.plans = new PlanTrackers(history, knownOn, open);
        plan();
        for (LocalDate day = agenda.isEmpty() ? null : agenda.first();
                day != null && !day.isAfter(through);
                day = after(day)) {
            begin(day);
            admitted.getOrDefault(day, List.of()).forEach(this::admit);
            presented.getOrDefault(day, List.of()).forEach(this::present);
            extend(day);
            plans.cancel(day);
            credit(day);
            arrange(day);
            end(day);
        }
    }

    /** The payment order on a day. Installments due before the next bill's due date are billed with this one. */
    PaymentPriority order(LocalDate day) {
        LocalDate due = bills.isEmpty() ? null : bills.get(bills.size() - 1).due();
        return new PaymentPriority(history, day, (due != null && due.isAfter(day) ? due : day).plusMonths(1), day);
    }

    /** The next day on which anything happens or falls past due. */
    @Nullable
    LocalDate after(LocalDate day) {
        LocalDate next = agenda.higher(day);
        for (ReplayItem item : open.items) {
            LocalDate payBy = item.payBy();
            if (payBy != null && !payBy.isBefore(day) && (next == null || payBy.isBefore(next))) {
                next = payBy.plusDays(1);
            }
        }
        return next;
    }

    private void plan() {
        history.all(Charge.class).stream()
                .filter(charge -> isKnown(charge.key(), charge.date()))
                .sorted(PaymentPriority.CHARGES)
                .forEach(charge -> {
                    file(admitted, firstDay(charge), charge);
                    if (charge.kind() == ChargeKind.BILL) {
                        file(presented, charge.date(), charge);
                    }
                });
        history.all(Credit.class).stream()
                .filter(credit -> isKnown(credit.key(), credit.date()))
                .sorted(PaymentPriority.CREDITS)
                .forEach(credit -> {
                    credits.put(credit.key(), credit);
                    file(credited, credit.date(), credit);
                });
        history.reductions()
                .filter(lowering -> credits.containsKey(lowering.credit()))
                .sorted(Comparator.comparing(Event.Reduction::credit, PaymentPriority.KEYS))
                .forEach(lowering -> lowerings
                        .computeIfAbsent(lowering.charge(), key -> new ArrayList<>())
                        .add(lowering));
        for (Event event : history.events()) {
            if (event instanceof Event.Reversal reversal) {
                note(reversal.date(), reversal.date().plusDays(1));
            } else if (event instanceof Event.Plan plan) {

                note(plan.signed(), plan.closedOn());
            } else if (event instanceof Event.Dispute dispute) {
                note(dispute.from(), dispute.until());
            } else if (event instanceof Event.Extension extension) {
                agenda.add(extension.granted());
            } else if (event instanceof Event.Budget budget) {
                agenda.add(budget.date());
            } else if (event instanceof Event.NoticeGiven notice) {
                file(noticed, notice.given().on(), notice);
            }
        }
    }

    private boolean isKnown(String key, LocalDate date) {
        return !date.isAfter(knownOn) && history.isInForce(key, knownOn);
    }

    /** A rebill of a bill under a plan takes effect from the plan's signing, so that the plan goes on as agreed. */
    private LocalDate firstDay(Charge charge) {
        LocalDate first = charge.date();
        for (Event.Plan plan : history.all(Event.Plan.class)) {
            if (plan.signed().isBefore(first) && history.includesCharge(plan.charges(), charge)) {
                first = plan.signed();
            }
        }
        return first;
    }

    private void begin(LocalDate day) {
        extend(day);
        PaymentPriority order = order(day).asTheDayBegins();
        open.reapplyAmbiguousPayments(order);
        for (ReplayItem item : open.items) {
            // A charge entered too late for a bill takes that bill's due date, but only if the bill goes past due.
            Charge bill = item.missedBy;
            if (bill != null
                    && item.due == null
                    && open.where(other -> other.charge.equals(bill)).anyMatch(other -> other.isPastDue(day))) {
                askWith(bill, item);
            }
        }
        plans.breakUnkept(order);
        noteOverdue(day);
    }

    private void admit(Charge charge) {
        List<ReplayItem> items = new ArrayList<>();
        history.shares(charge).forEach((service, amount) -> items.add(new ReplayItem(charge, service, amount)));
        open.settledOn.put(charge.key(), charge.date());
        if (charge.kind() != ChargeKind.BILL) {
            long entered = history.firstEntered(charge);
            presented.values().stream()
                    .flatMap(List::stream)
                    .filter(bill -> bill.entered() < entered)
                    .map(Charge::date)
                    .max(Comparator.naturalOrder())
                    .ifPresent(last -> items.forEach(item -> item.unknownUntil = last));
        }
        for (Event.Reduction lowering : lowerings.getOrDefault(charge.key(), List.of())) {
            Credit credit = Objects.requireNonNull(credits.get(lowering.credit()));
            Money left =
                    lowering.amount().min(credit.amount().minus(usedToLower.getOrDefault(credit.key(), Money.ZERO)));
            for (ReplayItem item : items) {
                Money amount = left.min(item.unpaid);
                if (amount.signum() > 0 && !credit.date().isBefore(charge.date())) {
                    open.settle(credit, item, amount, charge.date());
                    usedToLower.merge(credit.key(), amount, Money::plus);
                    left = left.minus(amount);
                }
            }
        }
        items.stream().filter(item -> item.unpaid.signum() > 0).forEach(open.items::add);
    }

    /** Issues a bill: unbilled fees fall due with it, and any budget amount replaces its own charges. */
    private void present(Charge bill) {
        bills.add(bill);
        for (ReplayItem item : open.items) {
            // Interest that was recalculated upward after the bill was issued is treated like an unbilled fee.
            boolean interest = item.charge.kind() == ChargeKind.LATE_CHARGE
                    && item.charge.date().equals(bill.date())
                    && item.plan == null;
            if ((item.unbilled || interest) && history.firstEntered(item.charge) > bill.entered()) {
                item.unbilled = true;
                item.missedBy = bill;
                item.billedOn = item.charge;
                item.due = null;
            } else if (item.unbilled) {
                item.unbilled = false;
                item.missedBy = null;
                if (item.due == null) {
                    askWith(bill, item);
                }
            } else if (item.billedOn.kind() != ChargeKind.BILL && Objects.equals(item.due, bill.due())) {
                askWith(bill, item);
            }
        }
        for (Event.Budget budget : history.all(Event.Budget.class)) {
            if (bill.key().equals(budget.bill())) {
                level(bill, budget.deferred());
            }
        }
    }

    /** Makes an item due with a bill. One with its own protections stays a separate debt, so they cover only it. */
    private void askWith(Charge bill, ReplayItem item) {
        boolean standsAlone = item.charge.kind() == ChargeKind.TRANSFER
                || item.repayment != null
                || history.isContested(item.charge.key());
        item.due = bill.due();
        Charge disputed = history.contestedWith(item.charge);
        item.billedOn = (standsAlone && item.charge.kind() != ChargeKind.BILL) || !disputed.equals(item.charge)
                ? disputed
                : bill;
    }

    private void level(Charge bill, Money deferred) {
        budgetAdvance = deferred.negated().max(Money.ZERO);
        List<ReplayItem> waiting = open.where(item -> item.deferred).toList();
        Money more = deferred.max(Money.ZERO).minus(ReplayItem.total(waiting.stream()));
        for (ReplayItem piece : open.take(
                open.where(item -> item.charge.equals(bill) && item.plan == null)
                        .toList(),
                more)) {
            piece.deferred = true;
            piece.due = null;
        }
        for (ReplayItem piece : open.take(waiting, more.negated())) {
            piece.deferred = false;
            askWith(bill, piece);
        }
    }

    /** Applies a day's credits. Those already included in a notice's amount are applied as if before the notice. */
    private void credit(LocalDate day) {
        if (!credited.containsKey(day) && !open.hasCredit()) {
            return;
        }
        long allowedFor = Long.MAX_VALUE;
        for (Event.NoticeGiven notice : history.all(Event.NoticeGiven.class)) {
            allowedFor = notice.given().sentOn().equals(day) ? Math.min(allowedFor, notice.after()) : allowedFor;
        }
        List<Credit> later = new ArrayList<>();
        PaymentPriority order = order(day);
        for (Credit credit : credited.getOrDefault(day, List.of())) {
            if (plans.areToBeSigned(day)) {
                open.apply(order.asTheDayBegins());
                plans.signThoseAgreedOn(day);
            }
            if (credit.entered() > allowedFor) {
                later.add(credit);
            } else {
                offer(credit);
            }
        }
        open.apply(order.asTheDayBegins());
        later.forEach(this::offer);
        open.apply(order);
    }

    private void offer(Credit credit) {
        open.add(credit, credit.amount().minus(usedToLower.getOrDefault(credit.key(), Money.ZERO)));
    }

    private void extend(LocalDate day) {
        for (Event.Extension extension : history.all(Event.Extension.class)) {
            for (ReplayItem item : open.items) {
                if (!extension.granted().isAfter(day)
                        && history.includesCharge(extension.charges(), item.charge)
                        && (item.extendedTo == null || item.extendedTo.isBefore(extension.until()))) {
                    item.extendedTo = extension.until();
                }
            }
        }
    }

    private void arrange(LocalDate day) {
        plans.arrange(day);
        if (history.all(Event.Budget.class).contains(new Event.Budget(null, day, Money.ZERO))) {
            budgetAdvance = Money.ZERO;
            open.where(item -> item.deferred).forEach(item -> {
                item.deferred = false;
                item.unbilled = true;
            });
        }
    }

    private void end(LocalDate day) {
        for (Event.NoticeGiven notice : noticed.getOrDefault(day, List.of())) {
            GivenNotice given = notice.given();
            if (open.where(item -> notice.isFor(item.service) && item.isPastDue(day))
                    .anyMatch(item -> given.subjects().contains(item.billedOn.key())
                            || given.subjects().contains(item.charge.key()))) {
                founded.add(notice);
            }
        }
        noteOverdue(day.plusDays(1));
    }

    /** Installments bear no late charge, nor does a charge on the day that a plan covering it is signed. */
    private void noteOverdue(LocalDate day) {
        List<OpenItem> late = new ArrayList<>();
        for (ReplayItem item : open.items) {
            if (item.isPastDue(day)
                    && item.plan == null
                    && item.repayment == null
                    && !plans.coversOnSigning(item, day)) {
                late.add(OpenItem.of(item, false));
            }
        }
        if (!late.isEmpty() || !overdue.isEmpty()) {
            overdue.put(day, late);
        }
    }

    private <T> void file(Map<LocalDate, List<T>> days, LocalDate day, T event) {
        days.computeIfAbsent(day, first -> new ArrayList<>(2)).add(event);
        agenda.add(day);
    }

    private void note(LocalDate day, @Nullable LocalDate another) {
        agenda.add(day);
        if (another != null) {
            agenda.add(another);
        }
    }
}
