package org.ratebook.engine.quoting;

import java.time.LocalDate;
import java.time.Period;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.works.Milestone;
import org.ratebook.engine.works.ProjectStep;

/**
 * The dates and repayments of a project so far. They are passed as inputs, so that an example or a command line can
 * give them as the office does: {@code completed-on} and the like for milestones and steps, {@code as-of} for today,
 * and {@code repaid}.
 */
final class ProjectHistory {
    private static final String REPAID = "repaid";

    private final Map<String, Object> facts = new HashMap<>(Map.of(REPAID, Money.ZERO));
    private final Map<String, String> answers = new HashMap<>();

    ProjectHistory(Map<String, String> inputs, Set<String> steps) {
        Set<String> names = names(steps);
        inputs.forEach((name, text) -> {
            try {
                if (!names.contains(name)) {
                    answers.put(name, text);
                } else {
                    facts.put(name, name.equals(REPAID) ? Exact.decimal(text) : Input.date(text));
                }
            } catch (Refusal refusal) {
                throw refusal.placed(name);
            }
        });
    }

    static Set<String> names(Set<String> steps) {
        Set<String> names = new HashSet<>(List.of(REPAID, "as-of"));
        Stream.concat(Milestone.names().stream(), steps.stream()).forEach(event -> names.add(event + "-on"));
        return names;
    }

    /** The remaining inputs, which the book declares. */
    Map<String, String> answers() {
        return answers;
    }

    @Nullable
    Object fact(String name) {
        return facts.get(name);
    }

    /** The day of a milestone or step; null if it has not come. */
    @Nullable
    LocalDate dayOf(String event) {
        return (LocalDate) facts.get(event + "-on");
    }

    Quote.Task task(String id, ProjectStep step, Map<String, ProjectStep> steps) {
        LocalDate from = step.after() == null ? null : dayOf(step.after());
        return new Quote.Task(
                id,
                step.label(),
                timing(step, steps),
                step.before(),
                step.decidedBy(),
                step.after() == null || from != null,
                from,
                from == null || step.within() == null ? null : from.plus(step.within()),
                dayOf(step.metBy() == null ? id : step.metBy().id()),
                step.clause());
    }

    private static String timing(ProjectStep step, Map<String, ProjectStep> steps) {
        StringJoiner words = new StringJoiner(", ").setEmptyValue("if it arises");
        if (step.after() != null) {
            ProjectStep earlier = steps.get(step.after());
            String event = earlier == null ? "the project is " + step.after() : "\"" + earlier.label() + "\"";
            if (step.within() != null) {
                words.add("within " + inWords(step.within()) + " after " + event);
            } else if (step.before() == null) {
                words.add("after " + event);
            }
        }
        if (step.before() != null) {
            words.add("before " + Names.kebab(step.before().name()));
        }
        return words.toString();
    }

    /** A period in words. A book's periods have only one unit. */
    static String inWords(Period period) {
        int count = period.getYears() + period.getMonths() + period.getDays();
        String unit = period.getYears() > 0 ? "year" : period.getMonths() > 0 ? "month" : "day";
        return count + " " + unit + (count == 1 ? "" : "s");
    }
}
