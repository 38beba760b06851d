package org.ratebook.engine.simulation.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ratebook.engine.simulation.model.Observed.Entry;

/** The model's own record of a story so far: the steps that took effect, and what each bill charged each service. */
final class StoryLog {
    final Story story;
    private final List<Step> steps = new ArrayList<>();
    private final Map<String, Step> byName = new HashMap<>();
    private final Map<String, List<Long>> parts = new HashMap<>();
    private final Set<String> undone = new HashSet<>();

    /** By service. Notices from before that day have been acted on. */
    final Map<Long, LocalDate> restoredAfterDebt = new HashMap<>();

    StoryLog(Story story) {
        this.story = story;
    }

    void add(Step step) {
        steps.add(step);
        byName.put(step.name(), step);
        switch (step.act()) {
            case CANCEL, WAIVE, RETURN, MISTAKE -> undone.add(step.about());
            default -> {}
        }
    }

    void addBill(Step bill, List<Long> cents) {
        add(bill);
        parts.put(bill.name(), cents);
    }

    List<Step> steps() {
        return steps;
    }

    Stream<Step> all(StepKind... acts) {
        List<StepKind> wanted = List.of(acts);
        return steps.stream().filter(step -> wanted.contains(step.act()));
    }

    Optional<Step> last(StepKind... acts) {
        return all(acts).reduce((earlier, later) -> later);
    }

    boolean has(StepKind... acts) {
        return all(acts).findAny().isPresent();
    }

    Step named(String name) {
        return byName.get(name);
    }

    boolean stands(String name) {
        return byName.containsKey(name) && !undone.contains(name);
    }

    List<Long> parts(String bill) {
        return parts.get(bill);
    }

    long lowered(String charge) {
        return all(StepKind.LOWER)
                .filter(step -> step.about().equals(charge))
                .mapToLong(Step::cents)
                .sum();
    }

    /** What the story put on the ledger and has not taken off, with credits negative. */
    Map<String, Long> entries() {
        Map<String, Long> entries = new TreeMap<>();
        for (Step step : steps) {
            int sign = switch (step.act()) {
                case BILL, REBILL, MOVE_OUT, FEE, BACK_BILL, BACK_BILL_CAUSED, TRANSFER, TRANSFER_OTHER_CLASS -> 1;
                case PAY, LOWER, CREDIT, WRITE_OFF -> -1;
                default -> 0;
            };
            if (sign != 0 && !undone.contains(step.name())) {
                entries.put(step.name(), sign * step.cents());
            }
        }
        return entries;
    }

    static long balance(List<Entry> ledger) {
        return ledger.stream().filter(Entry::stands).mapToLong(Entry::signed).sum();
    }

    /** Whether every charge is simply due when billed, and payments go to the oldest. */
    boolean isPlain() {
        return !has(
                StepKind.BACK_BILL,
                StepKind.TIME_TO_REPAY,
                StepKind.DISPUTE,
                StepKind.DISPUTE_UNABLE,
                StepKind.PLAN,
                StepKind.PLAN_FOR_ALL,
                StepKind.EXTEND,
                StepKind.JOIN_BUDGET,
                StepKind.WRITE_OFF);
    }

    boolean holds(String circumstance, LocalDate day) {
        return all(StepKind.CIRCUMSTANCE)
                .anyMatch(step ->
                        lasts(step, day) && List.of(step.about().split(" ")).contains(circumstance));
    }

    List<Step> findings(long service, LocalDate day) {
        return all(StepKind.FINDING)
                .filter(step -> lasts(step, day) && step.service(story.tariffs().size()) == service)
                .toList();
    }

    /** Cancelling a bill ends its dispute. */
    List<Step> openDisputes() {
        return all(StepKind.DISPUTE, StepKind.DISPUTE_UNABLE)
                .filter(dispute -> stands(dispute.about())
                        && all(StepKind.END_DISPUTE)
                                .noneMatch(end -> end.about().equals(dispute.about())))
                .toList();
    }

    private static boolean lasts(Step step, LocalDate day) {
        return !day.isBefore(step.date()) && day.isBefore(step.date().plusDays(step.number()));
    }
}
