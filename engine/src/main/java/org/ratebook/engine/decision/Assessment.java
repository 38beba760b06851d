package org.ratebook.engine.decision;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Outcome;
import org.ratebook.engine.formula.Scope;

/**
 * An amount computed under a book's terms, such as a fee, late charge or deposit, with its clause and explanation.
 *
 * @param id the name of the fee or rule; for a late charge, a key that stays the same across recalculations
 * @param discretionary whether the tariff says "may charge", so that staff can waive it with a reason
 */
public record Assessment(
        String id, String label, Money amount, String clause, boolean discretionary, List<String> steps) {

    public Assessment {
        steps = List.copyOf(steps);
    }

    /** A formula's amount with its working. */
    public static Assessment of(
            String id, String label, Formula amount, String clause, boolean discretionary, Scope scope) {
        Outcome outcome = scope.explain(amount, clause);
        if (!(outcome.result() instanceof Exact exact)) {
            throw new Refusal(label + " (" + clause + ") has no amount in this case", "Check the inputs.");
        }
        List<String> steps = new ArrayList<>(outcome.steps());
        steps.add(label + ": " + exact.toMoney().display() + " (" + clause + ")");
        return new Assessment(id, label, exact.toMoney(), clause, discretionary, steps);
    }
}
