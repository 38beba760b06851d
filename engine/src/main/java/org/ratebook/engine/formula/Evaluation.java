package org.ratebook.engine.formula;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;

/** One evaluation of a formula. The same code computes and writes the explanation, so the two cannot disagree. */
final class Evaluation {
    private static final int DEEPEST = 40;
    private static final int DEEPEST_CALLS = 400;

    private final Scope scope;
    private final @Nullable Set<String> steps;

    /** The rules being evaluated, innermost first. Their steps are in scope. */
    private Deque<Rule> open = new ArrayDeque<>();

    private final IdentityHashMap<Rule, Answer> answered = new IdentityHashMap<>();
    private int depth;
    private int calls;

    record Answer(Object value, String clause) {}

    Evaluation(Scope scope) {
        this(scope, null);
    }

    private Evaluation(Scope scope, @Nullable Set<String> steps) {
        this.scope = scope;
        this.steps = steps;
    }

    static Evaluation explained(Scope scope) {
        return new Evaluation(scope, new LinkedHashSet<>());
    }

    List<String> steps() {
        return steps == null ? List.of() : List.copyOf(steps);
    }

    <T> T as(Class<T> type, Formula formula) {
        try {
            return Arguments.as(type, of(formula.tree()));
        } catch (Arguments.Mismatch | ArithmeticException | DateTimeException failure) {
            throw new Refusal(
                    "cannot work out \"" + formula + "\": " + failure.getMessage(),
                    "Check its inputs and the formula.");
        }
    }

    Object of(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return literal.value();
        }
        if (expression instanceof Expression.Call call) {
            return apply(call);
        }
        return lookUp(((Expression.Name) expression).name());
    }

    private Object apply(Expression.Call call) {
        if (++calls > DEEPEST_CALLS) {
            throw new ArithmeticException("with the rules that it uses, it nests over " + DEEPEST_CALLS + " deep");
        }
        Object value = call.operation().body().apply(new Arguments(call.arguments(), this));
        calls--;
        if (value instanceof Exact number) {
            Operation.requireFewDigits(number.digits());
        }
        return value;
    }

    boolean isGiven(String name) {
        ValueSpec spec = scope.vocabulary().values().get(name);
        return scope.given(name) != null
                || (spec != null && scope.supplied(name, spec).isPresent());
    }

    /** Evaluates a rule or step, caching the answer. */
    Answer run(String name, Rule rule, boolean isWholeRule) {
        Answer answer = answered.get(rule);
        if (answer != null) {
            return answer;
        }
        if (++depth > DEEPEST) {
            throw new Refusal(
                    "'" + name + "' depends on itself, or on rules over " + DEEPEST + " deep",
                    "Break the circle in the book's rules, or shorten the chain.");
        }
        Deque<Rule> outer = open;
        open = isWholeRule ? new ArrayDeque<>() : new ArrayDeque<>(outer);
        open.push(rule);
        answer = answer(rule, caseOf(name, rule), isWholeRule);
        open = outer;
        depth--;
        answered.put(rule, answer);
        return answer;
    }

    private Rule.Case caseOf(String name, Rule rule) {
        if (rule.is() != null) {
            return new Rule.Case(null, rule.is(), null, null);
        }
        for (Rule.Case branch : rule.cases()) {
            if (branch.when() == null || as(Boolean.class, branch.when())) {
                return branch;
            }
        }
        throw new Refusal("no case of '" + name + "' (" + rule.clause() + ") fits these inputs", "Check the inputs.");
    }

    private Answer answer(Rule rule, Rule.Case branch, boolean isWholeRule) {
        Formula formula = branch.then().on(scope.date());
        Object worked = as(Object.class, formula);
        Object value = isWholeRule && !(worked instanceof NoneValue) ? typed(rule, formula, worked) : worked;
        String clause = Objects.requireNonNullElse(branch.clause(), rule.clause());
        note(() -> {
            String why =
                    branch.because() != null ? branch.because() : branch.when() != null ? "as " + branch.when() : "";
            String shown = isWholeRule && rule.result() == Rule.Result.MONEY && value instanceof Exact amount
                    ? amount.toMoney().display()
                    : show(value);
            String working = formula.tree() instanceof Expression.Literal ? shown : formula + " = " + shown;
            return rule.label() + ": " + working + (why.isEmpty() ? "" : ", " + why) + " (" + clause + ")";
        });
        return new Answer(value, clause);
    }

    private static Object typed(Rule rule, Formula formula, Object value) {
        Class<?> type = switch (rule.result()) {
            case MONEY, NUMBER -> Exact.class;
            case DATE -> LocalDate.class;
            case BOOLEAN -> Boolean.class;
            case TEXT -> String.class;
        };
        if (!type.isInstance(value)) {
            throw new Refusal(
                    "\"" + formula + "\" gives '" + value + "', which is not "
                            + Names.kebab(rule.result().name()),
                    "Correct the formula, or the rule's 'result'.");
        }
        return rule.result() == Rule.Result.MONEY ? ((Exact) value).toMoney().exact() : value;
    }

    private Object lookUp(String name) {
        for (Rule rule : open) {
            Rule step = rule.steps().get(name);
            if (step != null) {
                return run(name, step, false).value();
            }
        }
        Object given = scope.given(name);
        if (given != null) {
            note(() -> name + " is " + show(given));
            return given;
        }
        Vocabulary vocabulary = scope.vocabulary();
        ValueSpec spec = vocabulary.values().get(name);
        if (spec != null) {
            return datedValue(name, spec);
        }
        Input input = vocabulary.inputs().get(name);
        if (input != null) {
            return defaultOf(name, input);
        }
        Rule rule = vocabulary.rules().get(name);
        return rule == null ? ofCalendar(name) : run(name, rule, true).value();
    }

    private Object ofCalendar(String name) {
        Object value = scope.ofCalendar(name);
        if (value == null) {
            // A checked book knows every name, so this is a quantity or a fact that was not supplied.
            throw new Refusal("the input '" + name + "' is missing", "Give it.");
        }
        note(() -> name + " is " + show(value));
        return value;
    }

    private Exact datedValue(String name, ValueSpec spec) {
        LocalDate date = scope.dateOf(spec);
        String when = date.equals(LocalDate.MAX)
                ? ""
                : spec.holds() == ValueSpec.Holds.CALENDAR_MONTH ? " for " + YearMonth.from(date) : " on " + date;
        BigDecimal value = scope.supplied(name, spec)
                .orElseThrow(() -> new Refusal(
                        "the value '" + name + "' (" + spec.label() + ", " + spec.clause() + ") is missing" + when,
                        "The utility supplies it: add it to the rate factors."));
        note(() -> name + " is " + value.toPlainString() + when + " (" + spec.clause() + ")");
        return Exact.of(value);
    }

    private Object defaultOf(String name, Input input) {
        if (input.defaultValue() == null) {
            String choices = input.choices().isEmpty() ? "" : " as one of: " + String.join(", ", input.choices());
            throw new Refusal("the input '" + name + "' (" + input.label() + ") is missing", "Give it" + choices + ".");
        }
        note(() -> name + " is " + input.defaultValue() + ", by default");
        return input.read(input.defaultValue());
    }

    private void note(Supplier<String> step) {
        if (steps != null) {
            steps.add(step.get());
        }
    }

    private static String show(Object value) {
        return value instanceof Exact number ? number.display() : value.toString();
    }
}
