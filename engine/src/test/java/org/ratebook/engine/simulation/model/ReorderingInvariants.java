package org.ratebook.engine.simulation.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.engine.simulation.model.Observed.Entry;
import org.ratebook.engine.simulation.model.Observed.Kind;
import org.ratebook.engine.simulation.model.Observed.Outcome;
import org.ratebook.engine.simulation.model.StoryRunner.Played;

/** The third and fourth statements: the same facts, told another way, must end the same. */
final class ReorderingInvariants {
    /** Staff decide these by what the account shows, so in another telling they may be other facts. */
    private static final Set<StepKind> DECISIONS = EnumSet.of(
            StepKind.PLAN,
            StepKind.PLAN_FOR_ALL,
            StepKind.CANCEL_PLAN,
            StepKind.EXTEND,
            StepKind.TIME_TO_REPAY,
            StepKind.WAIVE_LATE_CHARGE,
            StepKind.WRITE_OFF,
            StepKind.SHUT_OFF,
            StepKind.JOIN_BUDGET);

    /** No one of these is about another, and a bill says the same whichever of them came first. */
    private static final Set<StepKind> INDEPENDENT = EnumSet.of(
            StepKind.BILL,
            StepKind.PAY,
            StepKind.CREDIT,
            StepKind.CIRCUMSTANCE,
            StepKind.FINDING,
            StepKind.END_DISPUTE);

    private ReorderingInvariants() {}

    /** With each day's independent facts entered the other way round. */
    static Story reordered(Story story) {
        List<Step> steps = new ArrayList<>(story.steps());
        for (int from = 0, to; from < steps.size(); from = Math.max(to, from + 1)) {
            to = from;
            while (to < steps.size()
                    && INDEPENDENT.contains(steps.get(to).act())
                    && steps.get(to).date().equals(steps.get(from).entered())
                    && steps.get(to).equals(steps.get(to).onTime())) {
                to++;
            }
            Collections.reverse(steps.subList(from, to));
        }
        return story.with(steps);
    }

    static void checkSame(Played first, Played again, InvariantViolation.Of what) {
        Outcome one = first.outcome();
        Outcome other = again.outcome();
        InvariantViolation.unlessEqual(one.said(), other.said(), what, "the notices");
        checkSameCharges(one, other, what);
        checkSameStanding(one, other, what);
        InvariantViolation.unlessEqual(first.answers(), again.answers(), what, "the guard's answers");
    }

    /** As it would have gone had the office known at once: payments are entered on their day, and wrong charges never made. */
    static Story straightened(Story story) {
        Map<String, Step> byName = new HashMap<>();
        story.steps().forEach(step -> byName.put(step.name(), step));
        List<Step> steps = new ArrayList<>();
        for (Step step : story.steps()) {
            Step subject = byName.get(step.about());
            if (step.act() == StepKind.PAY && isUndisturbed(story, step, step)) {
                steps.add(step.onTime());
            } else if ((step.act() == StepKind.CANCEL || step.act() == StepKind.WAIVE)
                    && subject.act() != StepKind.MOVE_OUT
                    && isUndisturbed(story, subject, step)) {
                steps.remove(subject);
                byName.remove(subject.name());
            } else if (step.act() == StepKind.REBILL && subject == null) {
                steps.add(step.as(StepKind.BILL, step.cents()));
            } else if (step.act() == StepKind.LOWER && isUndisturbed(story, subject, step)) {
                steps.add(new Step(
                        step.id(),
                        StepKind.LOWER,
                        subject.date(),
                        subject.date(),
                        step.cents(),
                        step.number(),
                        step.about()));
            } else {
                steps.add(step);
            }
        }
        return story.with(steps);
    }

    /** What a bill or a notice said is itself a fact, so only tellings in which they said the same can be compared in full. */
    static void checkUndone(Played first, Played straight, Counts counts) {
        Outcome one = first.outcome();
        Outcome other = straight.outcome();
        boolean saidTheSame = one.said().equals(other.said());
        boolean noticesSteerPayments = first.story().tariffs().size() > 1
                || first.story().steps().stream()
                        .anyMatch(step -> EnumSet.of(StepKind.DISPUTE, StepKind.DISPUTE_UNABLE, StepKind.BACK_BILL)
                                .contains(step.act()));
        if (!fees(one).equals(fees(other)) || !showedTheSame(one, other) || (noticesSteerPayments && !saidTheSame)) {
            counts.add("undoings not comparable");
            return;
        }
        checkSameCharges(one, other, InvariantViolation.Of.UNDOING);
        counts.add("undoings compared");
        if (saidTheSame) {
            checkSameStanding(one, other, InvariantViolation.Of.UNDOING);
            counts.add("undoings compared in full");
        }
    }

    /** The fee for a returned check goes to the service that the check was then thought to have paid. */
    private static List<String> fees(Outcome outcome) {
        return outcome.ledger().stream()
                .filter(entry -> entry.kind() == Kind.FEE && entry.stands())
                .map(fee -> fee.date() + " " + fee.cents() + " " + fee.service())
                .sorted()
                .toList();
    }

    private static void checkSameCharges(Outcome one, Outcome other, InvariantViolation.Of what) {
        InvariantViolation.unlessEqual(
                one.byDay(Kind.LATE_CHARGE), other.byDay(Kind.LATE_CHARGE), what, "the late charges, in cents");
        InvariantViolation.unlessEqual(
                one.lateBills(), other.lateBills(), what, "the due dates of the bills marked late");
        InvariantViolation.unlessEqual(one.owed(), other.owed(), what, "what is unpaid");
    }

    private static void checkSameStanding(Outcome one, Outcome other, InvariantViolation.Of what) {
        InvariantViolation.unlessEqual(one.record(), other.record(), what, "the credit record");
        InvariantViolation.unlessEqual(one.ultimatums(), other.ultimatums(), what, "what prevents a shut-off");
        // One that is withdrawn after a move-out is not asked for again on other grounds.
        if (one.marks().stream().noneMatch(mark -> mark.kind().equals("closing-bill"))) {
            InvariantViolation.unlessEqual(one.depositsAsked(), other.depositsAsked(), what, "the deposits asked for");
        }
    }

    private static boolean isUndisturbed(Story story, Step mistake, Step remedy) {
        return story.steps().stream()
                .noneMatch(step -> DECISIONS.contains(step.act())
                        && !step.date().isBefore(mistake.date())
                        && !step.date().isAfter(remedy.entered()));
    }

    /** Whether each late charge that is in both tellings was first shown by the same bill. */
    private static boolean showedTheSame(Outcome one, Outcome other) {
        Map<String, String> shown = firstShown(other);
        return firstShown(one).entrySet().stream()
                .allMatch(each -> each.getValue().equals(shown.getOrDefault(each.getKey(), each.getValue())));
    }

    private static Map<String, String> firstShown(Outcome outcome) {
        Map<String, String> shown = new HashMap<>();
        List<String> waiting = new ArrayList<>();
        for (Entry entry : outcome.ledger()) {
            if (entry.kind() == Kind.LATE_CHARGE) {
                outcome.ledger().stream()
                        .filter(last -> last.stands()
                                && last.kind() == Kind.LATE_CHARGE
                                && last.stem().equals(entry.stem())
                                && last.cents() <= entry.cents())
                        .forEach(last -> waiting.add(last.stem()));
            } else if (entry.kind() == Kind.BILL && entry.stands()) {
                waiting.forEach(charge -> shown.putIfAbsent(charge, entry.name()));
                waiting.clear();
            }
        }
        waiting.forEach(charge -> shown.putIfAbsent(charge, "none"));
        return shown;
    }
}
