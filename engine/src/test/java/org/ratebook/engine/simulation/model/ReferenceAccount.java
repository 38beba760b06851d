package org.ratebook.engine.simulation.model;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ratebook.engine.simulation.model.Observed.Entry;
import org.ratebook.engine.simulation.model.Observed.Kind;
import org.ratebook.engine.simulation.model.Observed.Outcome;

/**
 * Works out an account without arrangements as a clerk would, one day after another, from the facts as they are known in
 * the end. It never learns what was undone or entered late, so an office that agrees with it has truly undone those.
 */
final class ReferenceAccount {
    private static final Comparator<Entry> BY_AGE =
            Comparator.comparing(Entry::date).thenComparing(Entry::name);

    private final StoryLog diary;
    private final Story story;
    private final List<Entry> ledger;
    private final List<Debt> debts = new ArrayList<>();
    private final SortedMap<LocalDate, Long> lateCharges = new TreeMap<>();
    private final List<LocalDate> lateBills = new ArrayList<>();
    private long credit;
    private long centDays;
    private boolean billedBefore;

    private static final class Debt {
        Entry charge;
        long service;
        long cents;
        Entry bill;
        LocalDate due;

        /** The last bill that was issued too soon to show it. */
        Entry missedBy;

        boolean isPastDue(LocalDate day) {
            return due != null && due.isBefore(day);
        }
    }

    ReferenceAccount(StoryLog diary, List<Entry> ledger) {
        this.diary = diary;
        this.story = diary.story;
        this.ledger = ledger;
    }

    void check(Outcome outcome) {
        Map<LocalDate, List<Entry>> byDay =
                ledger.stream().filter(Entry::stands).sorted(BY_AGE).collect(Collectors.groupingBy(Entry::date));
        for (LocalDate day = story.start(); !day.isAfter(story.end()); day = day.plusDays(1)) {
            List<Entry> entries = byDay.getOrDefault(day, List.of());
            if (!debts.isEmpty()) {
                begin(day);
            }
            if (!entries.isEmpty()) {
                entries.forEach(this::post);
                entries.stream().filter(entry -> entry.kind() == Kind.BILL).forEach(this::present);
                settle(day);
            }
        }
        SortedMap<LocalDate, Long> charged = outcome.byDay(Kind.LATE_CHARGE);
        lateCharges.values().removeIf(cents -> cents == 0);
        ledger.stream()
                .filter(entry -> entry.kind() == Kind.LATE_CHARGE && entry.state() == Observed.State.UNDONE)
                .forEach(waived -> {
                    charged.remove(waived.date());
                    lateCharges.remove(waived.date());
                });
        InvariantViolation.unlessEqual(
                charged, lateCharges, InvariantViolation.Of.LATE_CHARGES, "the late charges, in cents");
        InvariantViolation.unlessEqual(
                outcome.lateBills(),
                lateBills,
                InvariantViolation.Of.LATE_CHARGES,
                "the due dates of the bills marked late");
        SortedMap<String, Long> owed = new TreeMap<>();
        debts.forEach(debt -> owed.merge("service " + debt.service + " by " + debt.due, debt.cents, Long::sum));
        InvariantViolation.unlessEqual(outcome.owed(), owed, InvariantViolation.Of.MONEY, "what is unpaid");
    }

    private void begin(LocalDate day) {
        for (Debt debt : debts) {
            // Had it been entered in time it would have been on that bill, and so is late if the bill is.
            if (debt.due == null
                    && debt.missedBy != null
                    && debts.stream().anyMatch(other -> other.charge == debt.missedBy && other.isPastDue(day))) {
                debt.bill = debt.missedBy;
                debt.due = debt.bill.due();
            }
        }
        if (debts.stream().noneMatch(debt -> debt.isPastDue(day))) {
            return;
        }
        debts.stream()
                .filter(debt ->
                        debt.charge.kind() == Kind.BILL && debt.due.plusDays(1).equals(day))
                .map(debt -> debt.charge)
                .distinct()
                .forEach(bill -> lateBills.add(bill.due()));
        for (Tariff tariff : EnumSet.copyOf(story.tariffs())) {
            assess(
                    tariff,
                    day,
                    debts.stream()
                            .filter(debt -> debt.isPastDue(day) && story.tariff(debt.service) == tariff)
                            .toList());
        }
    }

    private void assess(Tariff tariff, LocalDate day, List<Debt> pastDue) {
        long all = 0;
        Map<Entry, Long> bills = new HashMap<>();
        for (Debt debt : pastDue) {
            all += debt.cents;
            if (debt.charge.kind() == Kind.BILL) {
                bills.merge(debt.charge, debt.cents, Long::sum);
            }
            if (tariff == Tariff.NEEDLES_ELECTRIC && debt.charge.kind() != Kind.LATE_CHARGE) {
                centDays += debt.cents;
            }
        }
        for (Map.Entry<Entry, Long> bill : bills.entrySet()) {
            LocalDate late = bill.getKey().due().plusDays(1);
            if (late.equals(day)) {
                charge(day, tariff.penalty(story.customerClass(), tariff.isVictorville() ? all : bill.getValue()));
                if (tariff.isVictorville()) {
                    return;
                }
            } else if (late.plusMonths(YearMonth.from(late).until(day, ChronoUnit.MONTHS))
                    .equals(day)) {
                charge(day, tariff.monthOfInterest(story.customerClass(), bill.getValue()));
            }
        }
    }

    private void charge(LocalDate day, long cents) {
        lateCharges.merge(day, cents, Long::sum);
    }

    private void post(Entry entry) {
        if (entry.kind() == Kind.BILL) {
            long lowered = diary.lowered(entry.name());
            List<Long> parts = diary.parts(entry.name());
            for (int at = 0; at < parts.size(); at++) {
                long off = Math.min(lowered, parts.get(at));
                owe(entry, at + 1, parts.get(at) - off);
                lowered -= off;
            }
        } else if (entry.kind().isCharge()) {
            owe(entry, entry.service(), entry.cents());
        } else if (diary.named(entry.name()).act() != StepKind.LOWER) {
            credit += entry.cents();
        }
    }

    private void owe(Entry charge, long service, long cents) {
        Debt debt = new Debt();
        debt.charge = charge;
        debt.service = service;
        debt.cents = cents;
        debt.bill = charge;
        debt.due = charge.due();
        debts.add(debt);
    }

    private void present(Entry bill) {
        charge(bill.date(), billedBefore ? Tariff.NEEDLES_ELECTRIC.interestByTheDay(centDays) : 0);
        centDays = 0;
        billedBefore = true;
        for (Debt debt : debts) {
            boolean waiting = debt.due == null
                    || debt.missedBy != null
                    || (debt.charge.kind() == Kind.LATE_CHARGE
                            && debt.charge.date().equals(bill.date()));
            if (waiting && firstEntered(debt.charge) > ledger.indexOf(bill)) {
                debt.missedBy = bill;
                debt.bill = debt.charge;
                debt.due = null;
            } else if (debt.due == null || (debt.bill.kind() == Kind.LATE_CHARGE && debt.due.equals(bill.due()))) {
                debt.missedBy = null;
                debt.bill = bill;
                debt.due = bill.due();
            } else {
                debt.missedBy = null;
            }
        }
    }

    /** A bill that showed a late charge before it was lowered has shown it. */
    private int firstEntered(Entry charge) {
        return ledger.indexOf(
                charge.kind() != Kind.LATE_CHARGE
                        ? charge
                        : ledger.stream()
                                .filter(other -> other.kind() == Kind.LATE_CHARGE
                                        && other.cents() >= charge.cents()
                                        && other.stem().equals(charge.stem()))
                                .findFirst()
                                .orElseThrow());
    }

    private void settle(LocalDate day) {
        debts.sort(Comparator.comparing((Debt debt) -> debt.due, Comparator.nullsLast(Comparator.naturalOrder()))
                .thenComparing(debt -> debt.bill, BY_AGE)
                .thenComparing(debt -> debt.charge, BY_AGE)
                .thenComparing(debt -> debt.service));
        for (Debt debt : debts) {
            // A bill that was issued without knowing of this debt has counted on the credit for itself.
            boolean unknown = debt.due == null
                    && ledger.subList(0, firstEntered(debt.charge)).stream()
                            .anyMatch(bill -> bill.kind() == Kind.BILL
                                    && bill.stands()
                                    && bill.date().isAfter(day));
            long paid = unknown ? 0 : Math.min(credit, debt.cents);
            debt.cents -= paid;
            credit -= paid;
        }
        debts.removeIf(debt -> debt.cents == 0);
    }
}
