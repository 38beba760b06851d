package org.ratebook.engine.simulation.model;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.ratebook.engine.simulation.model.Observed.Entry;
import org.ratebook.engine.simulation.model.Observed.Kind;
import org.ratebook.engine.simulation.model.Observed.Letter;
import org.ratebook.engine.simulation.model.Observed.Outcome;
import org.ratebook.engine.simulation.model.Observed.Ultimatum;

/**
 * The first statement: whoever pays what they were told, by when they were told, comes to no harm, and everything that
 * names a sum names the same one. It also plays the customer who does so.
 */
final class PaidAsToldInvariants {
    private static final InvariantViolation.Of AS_TOLD = InvariantViolation.Of.PAYING_AS_TOLD;

    private final StoryLog diary;
    private final AccountDriver desk;
    private final Counts counts;
    private SortedMap<LocalDate, Long> told = new TreeMap<>();
    private int lettersRead;
    private int daysEarly;
    private LocalDate since = LocalDate.MAX;
    private LocalDate until = LocalDate.MAX;

    PaidAsToldInvariants(StoryLog diary, AccountDriver desk, Counts counts) {
        this.diary = diary;
        this.desk = desk;
        this.counts = counts;
    }

    void begin(Step reform) {
        if (until.equals(LocalDate.MAX)) {
            since = reform.date();
            daysEarly = reform.number();
            listen(since);
        }
    }

    void end(LocalDate day) {
        until = until.isBefore(day) ? until : day;
        told.clear();
    }

    /** Whether the customer's good standing would be lost with this payment. */
    boolean restsOn(Step payment) {
        return !since.equals(LocalDate.MAX) && !payment.date().isAfter(until);
    }

    /** What the customer pays on this day, to keep to what they were told. */
    long dueOn(LocalDate day) {
        long cents = 0;
        while (!told.isEmpty() && !told.firstKey().minusDays(daysEarly).isAfter(day)) {
            cents += told.remove(told.firstKey());
        }
        return cents;
    }

    /** These come with a letter that says what to pay. A fee does not: the next bill tells of it. */
    void entered(Step step) {
        switch (step.act()) {
            case PLAN,
                    PLAN_FOR_ALL,
                    CANCEL_PLAN,
                    EXTEND,
                    BACK_BILL,
                    BACK_BILL_CAUSED,
                    TIME_TO_REPAY,
                    TRANSFER,
                    TRANSFER_OTHER_CLASS -> listen(step.date());
            default -> {}
        }
    }

    void billed(Step bill) {
        LocalDate day = bill.date();
        listen(day);
        if (isKeptOn(day) && diary.isPlain()) {
            long asked = told.values().stream().mapToLong(Long::longValue).sum();
            InvariantViolation.unlessEqual(
                    asked, Math.max(0, StoryLog.balance(desk.ledger())), AS_TOLD, "what " + bill.name() + " asks for");
        }
        if (desk.letters().isEmpty()) {
            return;
        }
        for (Ultimatum repeated : desk.ultimatums(day)) {
            InvariantViolation.unless(
                    !repeated.byNotice()
                            || desk.letters().stream()
                                            .anyMatch(letter -> !letter.withdrawn()
                                                    && letter.payBy().equals(repeated.payBy()))
                                    && desk.letters().stream()
                                            .anyMatch(letter ->
                                                    !letter.withdrawn() && letter.cents() >= repeated.cents()),
                    AS_TOLD,
                    () -> bill.name() + " says " + repeated + ", which no notice did");
        }
    }

    void checkNewLetters(LocalDate day) {
        List<Letter> all = desk.letters();
        if (all.size() == lettersRead) {
            return;
        }
        List<Ultimatum> ultimatums = desk.ultimatums(day);
        for (long service = 1; service <= diary.story.tariffs().size(); service++) {
            Letter newest = null;
            for (int at = lettersRead; at < all.size(); at++) {
                if (all.get(at).demandsFor(service)) {
                    newest = all.get(at);
                    checkOneAtATime(newest, all.subList(0, at), service);
                }
            }
            if (newest != null) {
                checkSameSum(newest, ultimatums, service);
            }
        }
        lettersRead = all.size();
    }

    void checkNoShutOff(LocalDate day) {
        InvariantViolation.unless(
                !isKeptOn(day.minusDays(1)) || !isKeptOn(day), AS_TOLD, () -> "a shut-off was allowed on " + day);
    }

    void checkKept(Outcome outcome) {
        if (since.equals(LocalDate.MAX)) {
            return;
        }
        counts.add("customers who paid as told");
        Predicate<LocalDate> blameless = day -> day.isAfter(since) && day.isBefore(until);
        // Interest by the day is put on the next bill, for the days before the customer caught up.
        LocalDate nextBill = outcome.byDay(Kind.BILL).tailMap(since).keySet().stream()
                .findFirst()
                .orElse(since);
        for (Entry entry : outcome.ledger()) {
            InvariantViolation.unless(
                    entry.kind() != Kind.LATE_CHARGE
                            || !entry.stands()
                            || !blameless.test(entry.date())
                            || (entry.due() != null && entry.date().equals(nextBill)),
                    AS_TOLD,
                    () -> "they were charged " + entry);
        }
        outcome.marks().stream()
                .filter(mark -> !mark.kind().equals("closing-bill") && blameless.test(mark.day()))
                .forEach(mark -> InvariantViolation.unless(false, AS_TOLD, () -> "they were given " + mark));
        outcome.letters().stream()
                .filter(letter -> letter.cents() > 0 && !letter.withdrawn() && blameless.test(letter.day()))
                .forEach(letter -> InvariantViolation.unless(false, AS_TOLD, () -> "they were sent " + letter));
        if (until.equals(LocalDate.MAX) && since.isBefore(diary.story.start().plusMonths(1))) {
            InvariantViolation.unlessEqual(
                    outcome.depositsAsked(), Set.of(), AS_TOLD, "the deposits that they were asked for");
        }
    }

    private void checkSameSum(Letter letter, List<Ultimatum> ultimatums, long service) {
        for (Ultimatum shown : ultimatums) {
            if (shown.services().contains(service) && letter.day().equals(letter.sent())) {
                counts.add("notices compared with the account");
                boolean sameSum =
                        shown.cents() == letter.cents() || diary.story.tariffs().size() > 1;
                InvariantViolation.unless(
                        sameSum && shown.payBy().equals(letter.payBy()),
                        AS_TOLD,
                        () -> letter + " went out, but the account says " + shown);
            }
        }
    }

    /** Only something new, such as a payment or a protection that comes and goes, can call for a second shut-off notice. */
    private void checkOneAtATime(Letter letter, List<Letter> before, long service) {
        Set<StepKind> routine = EnumSet.of(
                StepKind.BILL,
                StepKind.FEE,
                StepKind.GIVE_NOTICES,
                StepKind.ASK,
                StepKind.SHUT_OFF,
                StepKind.MISS_CLOSES);
        for (Letter earlier : before) {
            if (letter.kind().equals("shut-off") && earlier.kind().equals("shut-off") && earlier.demandsFor(service)) {
                boolean news = diary.has(
                                StepKind.CIRCUMSTANCE,
                                StepKind.DISPUTE,
                                StepKind.DISPUTE_UNABLE,
                                StepKind.PLAN,
                                StepKind.PLAN_FOR_ALL,
                                StepKind.EXTEND)
                        || diary.steps().stream()
                                .anyMatch(step ->
                                        !step.entered().isBefore(earlier.day()) && !routine.contains(step.act()));
                InvariantViolation.unless(news, AS_TOLD, () -> letter + " went out while " + earlier + " stood");
            }
        }
    }

    private boolean isKeptOn(LocalDate day) {
        return !day.isBefore(since) && day.isBefore(until);
    }

    private void listen(LocalDate day) {
        if (isKeptOn(day)) {
            told = new TreeMap<>(desk.told(day));
        }
    }
}
