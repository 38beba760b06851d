package org.ratebook.engine.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.Default;
import org.ratebook.engine.schema.SelfChecking;

/**
 * A named formula with its clause: either one formula ({@code is}) or the first of several cases that applies. Its
 * steps are rules that only it can see. A rule whose result is money is rounded to the cent; its steps are not.
 */
public record Rule(
        String label,
        @Default("money") Result result,
        @Nullable Dated<Formula> is,
        List<Case> cases,
        Map<String, Rule> steps,
        String clause)
        implements SelfChecking {

    /** What kind of answer a rule gives, when it does not give {@code none}. */
    public enum Result {
        MONEY,
        NUMBER,
        DATE,
        BOOLEAN,
        TEXT
    }

    /**
     * One branch of a rule.
     *
     * @param when left out, the case always applies
     * @param clause left out, the rule's own
     * @param because a few words for the explanation
     */
    public record Case(
            @Nullable Formula when,
            Dated<Formula> then,
            @Nullable String clause,
            @Nullable String because) {}

    /** Every formula of the rule and of its steps, in every version. */
    private List<Formula> formulas() {
        List<Formula> formulas =
                new ArrayList<>(is == null ? List.of() : is.versions().values());
        for (Case branch : cases) {
            if (branch.when() != null) {
                formulas.add(branch.when());
            }
            formulas.addAll(branch.then().versions().values());
        }
        steps.values().forEach(step -> formulas.addAll(step.formulas()));
        return formulas;
    }

    /** The names that it uses, other than its own steps. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        formulas().forEach(formula -> names.addAll(formula.names()));
        forgetSteps(names);
        return names;
    }

    /** Whether it tests a name with {@code given}, and so handles that name's absence. */
    public boolean canDoWithout(String name) {
        return formulas().stream().flatMap(Formula::tested).anyMatch(name::equals);
    }

    private void forgetSteps(Set<String> names) {
        names.removeAll(steps.keySet());
        steps.values().forEach(step -> step.forgetSteps(names));
    }

    @Override
    public void check(BookFindings findings) {
        if ((is == null) == cases.isEmpty()) {
            findings.add(this, "a rule needs either 'is' or 'cases'", "Give exactly one of them.");
        }
        for (int i = 0; i < cases.size() - 1; i++) {
            if (cases.get(i).when() == null) {
                findings.add(cases.get(i), "this case always applies, so those after it never do", "Put it last.");
            }
        }
    }
}
