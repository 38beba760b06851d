package org.ratebook.engine.simulation.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.ratebook.engine.simulation.model.Observed.Answer;
import org.ratebook.engine.simulation.model.Observed.Entry;
import org.ratebook.engine.simulation.model.Observed.Kind;
import org.ratebook.engine.simulation.model.Observed.Outcome;
import org.ratebook.engine.simulation.model.Observed.Ultimatum;

/** Plays a story at a desk, day by day, and throws a {@link InvariantViolation} as soon as the model objects. */
public final class StoryRunner {
    static final String NON_PAYMENT = "non-payment";

    /** Time for a plan to break, an extension to run out, and the longest notices to follow. */
    private static final int WEEKS_TO_COLLECT = 26;

    private final Story story;
    private final AccountDriver desk;
    private final Counts counts;
    private final StoryLog diary;
    private final PaidAsToldInvariants promises;
    private final NavigableMap<LocalDate, List<Step>> agenda = new TreeMap<>();
    private final Map<Long, String> off = new HashMap<>();
    private final List<String> answers = new ArrayList<>();
    private LocalDate closesResume = LocalDate.MIN;
    private int nextId = 1000;

    public StoryRunner(Story story, AccountDriver desk, Counts counts) {
        this.story = story;
        this.desk = desk;
        this.counts = counts;
        this.diary = new StoryLog(story);
        this.promises = new PaidAsToldInvariants(diary, desk, counts);
        story.steps().stream().filter(step -> step.act() != StepKind.ABSCOND).forEach(this::schedule);
    }

    /**
     * How a story went.
     *
     * @param story as it was played: every amount is settled, and what had no effect is left out
     * @param answers all that the guard said
     */
    public record Played(Story story, Outcome outcome, List<String> answers) {}

    public Played play() {
        for (LocalDate day = story.start(); !day.isAfter(story.end()); day = day.plusDays(1)) {
            work(day);
            close(day);
        }
        Played played = finish();
        if (story.steps().stream().anyMatch(step -> step.act() == StepKind.ABSCOND)) {
            abscond();
        }
        return played;
    }

    public void work(LocalDate day) {
        for (List<Step> steps = agenda.remove(day); steps != null; steps = agenda.remove(day)) {
            steps.forEach(this::take);
        }
        long due = promises.dueOn(day);
        if (due > 0) {
            take(new Step(nextId++, StepKind.PAY, day, day, due, 0, ""));
        }
    }

    public void close(LocalDate day) {
        if (!day.isBefore(closesResume) || !day.isBefore(story.end())) {
            desk.close(day);
            promises.checkNewLetters(day);
        }
    }

    public Played finish() {
        Outcome outcome = desk.outcome(story.end());
        LedgerInvariants.check(diary, outcome, counts);
        promises.checkKept(outcome);
        if (diary.isPlain() && !paidOneServicesNotice(outcome)) {
            new ReferenceAccount(diary, outcome.ledger()).check(outcome);
            counts.add("accounts worked out by the model");
        }
        InvariantViolation.unlessEqual(
                outcome.faults(), List.of(), InvariantViolation.Of.UNDOING, "what has outlived its cause");
        return new Played(story.with(diary.steps()), outcome, List.copyOf(answers));
    }

    /** A payment of a notice's very sum goes to that notice's bills, though another service's are older. */
    private boolean paidOneServicesNotice(Outcome outcome) {
        return story.tariffs().size() > 1
                && outcome.letters().stream()
                        .anyMatch(letter -> outcome.ledger().stream()
                                .anyMatch(entry -> entry.kind() == Kind.PAYMENT && entry.cents() == letter.cents()));
    }

    private void schedule(Step step) {
        agenda.computeIfAbsent(step.entered(), day -> new ArrayList<>()).add(step);
    }

    private void take(Step step) {
        LocalDate day = step.entered();
        switch (step.act()) {
            case BILL, MOVE_OUT -> bill(step);
            case REBILL -> {
                if (diary.named(step.about()) != null && !diary.stands(step.about())) {
                    bill(step);
                }
            }
            case PAY_SHARE -> enter(step.as(StepKind.PAY, StoryLog.balance(desk.ledger()) * step.number() / 100));
            case PAY_DEMAND ->
                enter(step.as(
                        StepKind.PAY,
                        desk.ultimatums(day).stream()
                                .mapToLong(Ultimatum::cents)
                                .max()
                                .orElse(0)));
            case LOWER -> {
                if (diary.stands(step.about())) {
                    long left = diary.named(step.about()).cents() - diary.lowered(step.about());
                    enter(step.as(StepKind.LOWER, left * step.number() / 100));
                }
            }
            case WRITE_OFF ->
                enter(step.as(StepKind.WRITE_OFF, diary.has(StepKind.MOVE_OUT) ? StoryLog.balance(desk.ledger()) : 0));
            case WAIVE_LATE_CHARGE ->
                desk.ledger().stream()
                        .filter(entry -> entry.kind() == Kind.LATE_CHARGE && entry.stands())
                        .max(Comparator.comparing(Entry::date).thenComparing(Entry::cents))
                        .ifPresent(late -> enter(new Step(step.id(), step.act(), day, day, 0, 0, late.name())));
            case REFORM -> promises.begin(step);
            case LAPSE -> promises.end(day);
            case MISS_CLOSES -> {
                closesResume = day.plusDays(step.number());
                note(step);
            }
            case GIVE_NOTICES -> giveNotices(step);
            case PURSUE -> {
                giveNotices(step.as(StepKind.GIVE_NOTICES, 0));
                tryToShutOff(step.as(StepKind.ASK, 0))
                        .filter(day::isBefore)
                        .ifPresent(lawful -> schedule(new Step(
                                nextId++,
                                step.number() < 4 ? StepKind.SHUT_OFF : StepKind.ASK,
                                lawful,
                                lawful,
                                0,
                                0,
                                "")));
            }
            case ASK, SHUT_OFF -> tryToShutOff(step);
            default -> enter(step);
        }
    }

    private void bill(Step step) {
        long second = story.tariffs().size() == 1 ? 0 : step.cents() * (1 + step.id() % 4) / 5;
        List<Long> parts =
                desk.bill(step, second == 0 ? List.of(step.cents()) : List.of(step.cents() - second, second));
        diary.addBill(
                step.as(step.act(), parts.stream().mapToLong(Long::longValue).sum()), parts);
        counts.add("step " + step.act());
        promises.billed(step);
    }

    private void enter(Step step) {
        if (!makesSense(step) || !desk.enter(step)) {
            return;
        }
        note(
                step.act() == StepKind.PLAN || step.act() == StepKind.PLAN_FOR_ALL
                        ? step.as(step.act(), onPlan(step.date()))
                        : step);
        switch (step.act()) {
            case RESTORE -> {
                off.values().removeIf(ground -> !ground.equals(NON_PAYMENT));
                off.keySet().forEach(service -> diary.restoredAfterDebt.put(service, step.date()));
                off.clear();
            }
            case BACK_BILL -> checkLimit(step);
            default -> {}
        }
        promises.entered(step);
    }

    private boolean makesSense(Step step) {
        return switch (step.act()) {
            case PAY, WRITE_OFF -> step.cents() > 0;
            case LOWER -> step.cents() > 0 && !diary.has(StepKind.WRITE_OFF);
            case CANCEL -> diary.stands(step.about()) && diary.lowered(step.about()) == 0;
            case WAIVE, TIME_TO_REPAY, DISPUTE, DISPUTE_UNABLE -> diary.stands(step.about());
            case RETURN, MISTAKE -> diary.stands(step.about()) && !promises.restsOn(diary.named(step.about()));
            case END_DISPUTE ->
                diary.openDisputes().stream().anyMatch(open -> open.about().equals(step.about()));
            case RESTORE -> !off.isEmpty();
            default -> true;
        };
    }

    private long onPlan(LocalDate day) {
        return desk.unpaid(day).stream()
                .filter(Observed.Unpaid::onPlan)
                .mapToLong(Observed.Unpaid::cents)
                .sum();
    }

    private void note(Step step) {
        diary.add(step);
        counts.add("step " + step.act());
    }

    private void checkLimit(Step backBill) {
        long service = backBill.service(story.tariffs().size());
        LocalDate day = backBill.date();
        LocalDate began = day.minusMonths(backBill.number());
        story.tariff(service)
                .backBillLimit(story.isHome())
                .ifPresent(limit -> InvariantViolation.unlessEqual(
                        desk.backBillsFrom(service, began, day),
                        Collections.max(List.of(began, day.minus(limit))),
                        InvariantViolation.Of.SAME_LIMIT,
                        "the first day that may be billed again"));
    }

    private void giveNotices(Step step) {
        desk.giveNotices(step.date(), step.number());
        note(step);
        promises.checkNewLetters(step.date());
    }

    /** Asks about each running service on each ground, and gives the first day on which any may be shut off. */
    private Optional<LocalDate> tryToShutOff(Step step) {
        LocalDate day = step.date();
        note(step);
        List<LocalDate> lawful = new ArrayList<>();
        for (long service : running()) {
            List<String> grounds = new ArrayList<>(List.of(NON_PAYMENT));
            diary.findings(service, day)
                    .forEach(found -> grounds.add(story.tariff(service).ground(found)));
            for (String ground : grounds) {
                Answer answer = ask(service, ground, day);
                Optional.ofNullable(answer.firstLawfulDay()).ifPresent(lawful::add);
                if (answer.allowed() && step.act() == StepKind.SHUT_OFF) {
                    desk.shutOff(service, ground, day);
                    off.put(service, ground);
                    counts.add("shut-offs made");
                    break;
                }
            }
        }
        return lawful.stream().min(Comparator.naturalOrder());
    }

    private Answer ask(long service, String ground, LocalDate day) {
        Answer answer = desk.mayShutOff(service, ground, day);
        answers.add(day + " service " + service + " " + ground + ": " + answer);
        if (answer.allowed()) {
            new ShutOffInvariants(diary, desk, service, day, counts).check(ground);
            if (ground.equals(NON_PAYMENT)) {
                promises.checkNoShutOff(day);
            }
        } else {
            counts.add("shut-offs refused");
            if (ground.equals(NON_PAYMENT) && answer.firstLawfulDay() != null) {
                String another = day.getDayOfMonth() % 2 == 0 ? "broken-plan" : "returned-payment";
                InvariantViolation.unlessEqual(
                        desk.mayShutOff(service, another, day),
                        answer,
                        InvariantViolation.Of.SAME_LIMIT,
                        "the answer when staff call it " + another);
            }
        }
        return answer;
    }

    private List<Long> running() {
        return LongStream.rangeClosed(1, story.tariffs().size())
                .filter(service -> !off.containsKey(service) && !diary.has(StepKind.MOVE_OUT))
                .boxed()
                .toList();
    }

    /** A guard that refused everything would be lawful, so one who owes and has no protection must lose service in the end. */
    private void abscond() {
        LocalDate day = story.end();
        promises.end(day);
        Optional<Long> debtor = desk.unpaid(day).stream()
                .filter(item ->
                        item.payBy() != null && item.payBy().equals(item.due()) && diary.parts(item.charge()) != null)
                .map(Observed.Unpaid::service)
                .filter(running()::contains)
                .findFirst();
        if (debtor.isEmpty()
                || !diary.openDisputes().isEmpty()
                || diary.holds("medical-certificate", day)
                || diary.holds("life-support", day)) {
            return;
        }
        Tariff tariff = story.tariff(debtor.get());
        for (int week = 0; week < WEEKS_TO_COLLECT; week++) {
            for (LocalDate next = tariff.plusOpenDays(day, 5); day.isBefore(next); day = day.plusDays(1)) {
                close(day);
            }
            if (ask(debtor.get(), NON_PAYMENT, day).allowed()) {
                counts.add("non-payers pursued to the end");
                return;
            }
            desk.giveNotices(day, week);
            promises.checkNewLetters(day);
        }
        throw new InvariantViolation(
                InvariantViolation.Of.COLLECTION_ENDS,
                "service " + debtor.get() + " still may not be shut off on " + day,
                null);
    }
}
