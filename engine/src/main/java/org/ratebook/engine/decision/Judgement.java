package org.ratebook.engine.decision;

import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.formula.Outcome;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.Criterion;

/**
 * The result of testing one criterion.
 *
 * @param steps the working, or for an unanswered criterion what is lacking
 */
public record Judgement(Criterion criterion, Standing standing, List<String> steps) {

    /** A criterion that lacks an input is neither met nor failed. */
    public enum Standing {
        MET,
        FAILED,
        UNANSWERED
    }

    public Judgement {
        steps = List.copyOf(steps);
    }

    /** Tests each criterion that applies, in order. One whose {@code when} lacks an input is also unanswered. */
    public static List<Judgement> of(List<Criterion> criteria, Scope scope) {
        return criteria.stream()
                .flatMap(criterion -> of(criterion, scope).stream())
                .toList();
    }

    private static Optional<Judgement> of(Criterion criterion, Scope scope) {
        try {
            if (!Cases.holds(criterion.when(), scope)) {
                return Optional.empty();
            }
            Outcome outcome = scope.explain(criterion.holds(), criterion.clause());
            Standing standing = Boolean.TRUE.equals(outcome.result()) ? Standing.MET : Standing.FAILED;
            return Optional.of(new Judgement(criterion, standing, outcome.steps()));
        } catch (Refusal lacking) {
            return Optional.of(new Judgement(
                    criterion,
                    Standing.UNANSWERED,
                    lacking.problems().stream().map(Problem::cause).toList()));
        }
    }
}
