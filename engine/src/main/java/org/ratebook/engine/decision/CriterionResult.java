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
public record CriterionResult(Criterion criterion, Status standing, List<String> steps) {

    /** A criterion that lacks an input is neither met nor failed. */
    public enum Status {
        MET,
        FAILED,
        UNANSWERED
    }

    public CriterionResult {
        steps = List.copyOf(steps);
    }

    /** Tests each criterion that applies, in order. One whose {@code when} lacks an input is also unanswered. */
    public static List<CriterionResult> of(List<Criterion> criteria, Scope scope) {
        return criteria.stream()
                .flatMap(criterion -> of(criterion, scope).stream())
                .toList();
    }

    private static Optional<CriterionResult> of(Criterion criterion, Scope scope) {
        try {
            if (!CaseEvaluator.holds(criterion.when(), scope)) {
                return Optional.empty();
            }
            Outcome outcome = scope.explain(criterion.holds(), criterion.clause());
            Status standing = Boolean.TRUE.equals(outcome.result()) ? Status.MET : Status.FAILED;
            return Optional.of(new CriterionResult(criterion, standing, outcome.steps()));
        } catch (Refusal lacking) {
            return Optional.of(new CriterionResult(
                    criterion,
                    Status.UNANSWERED,
                    lacking.problems().stream().map(Problem::cause).toList()));
        }
    }
}
