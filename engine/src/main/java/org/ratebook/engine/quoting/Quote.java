package org.ratebook.engine.quoting;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.works.ProjectStep;
import org.ratebook.engine.works.WorkType;

/**
 * The price, tests, steps and terms of one kind of work for one project.
 *
 * @param qualifies whether every test is met; a quote that fails one is still priced
 * @param total the price, which leaves out any bond
 * @param beforeContract what must have been paid before the contract
 * @param beforeWork what must have been paid in all, any bond included, before the work starts
 * @param recurring the first recurring charge; null if there is none
 * @param terms what the contract says besides, the basis of settlement first
 */
public record Quote(
        String work,
        String name,
        String clause,
        boolean qualifies,
        List<TestResult> tests,
        List<Line> lines,
        Money total,
        Money bond,
        Money beforeContract,
        Money beforeWork,
        @Nullable RecurringCharge recurring,
        List<Task> steps,
        List<Paragraph> terms) {

    public record TestResult(String says, boolean met, String clause) {}

    /** An amount, rounded once to the cent, with its working. */
    public record Line(
            String label, Money amount, WorkType.Paid paid, boolean refundable, String clause, List<String> steps) {}

    /**
     * One period's charge.
     *
     * @param repays the part of it that pays off the facilities
     * @param times how many there are in all; null if they run until the contract ends
     */
    public record RecurringCharge(
            String label,
            Money amount,
            Money repays,
            String every,
            @Nullable Integer times,
            String clause) {
        public String inWords() {
            return label + ": " + amount.display() + " every " + every + " from completion"
                    + (times == null ? "" : ", " + times + " in all");
        }
    }

    /**
     * A step that applies to the project.
     *
     * @param timing its place among the others, in words
     * @param ready whether the event that it follows has happened
     * @param from the day on which that happened, if it follows anything
     * @param deadline the last day for it, once that is known
     */
    public record Task(
            String id,
            String label,
            String timing,
            ProjectStep.@Nullable Gate before,
            @Nullable String decidedBy,
            boolean ready,
            @Nullable LocalDate from,
            @Nullable LocalDate deadline,
            @Nullable LocalDate doneOn,
            String clause) {}

    public static Money sum(List<Line> lines, Predicate<Line> counted) {
        return lines.stream().filter(counted).map(Line::amount).reduce(Money.ZERO, Money::plus);
    }

    /** The clauses of the tests that are failed. */
    public List<String> failed() {
        return tests.stream()
                .filter(test -> !test.met())
                .map(TestResult::clause)
                .toList();
    }

    /** Whether the project may pass a gate on a day, with this much paid by then. */
    public Verdict mayPass(ProjectStep.Gate gate, Money paid, LocalDate on) {
        List<Objection> objections = new ArrayList<>();
        tests.stream()
                .filter(test -> !test.met() && gate == ProjectStep.Gate.CONTRACT)
                .forEach(test -> objections.add(new Objection("A test is failed: " + test.says(), test.clause())));
        // Once work has started, a shortfall is billed at settlement. Only the connection is still held for it.
        Money due = switch (gate) {
            case CONTRACT -> beforeContract;
            case WORK, CONNECTION -> beforeWork;
            case COMPLETION, SETTLEMENT -> paid;
        };
        if (paid.compareTo(due) < 0) {
            objections.add(new Objection(
                    "%s of the %s payable beforehand is unpaid"
                            .formatted(due.minus(paid).display(), due.display()),
                    lines.stream()
                            .filter(line -> line.paid() != WorkType.Paid.AS_BILLED)
                            .findFirst()
                            .map(Line::clause)
                            .orElse(clause)));
        }
        steps.stream()
                .filter(step -> step.before() == gate
                        && (step.doneOn() == null || step.doneOn().isAfter(on)))
                .forEach(step -> objections.add(new Objection("Not yet on record: " + step.label(), step.clause())));
        return new Verdict(objections);
    }
}
