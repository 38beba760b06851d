package org.ratebook.engine.applications;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.credit.CreditRules;
import org.ratebook.engine.decision.CaseEvaluator;
import org.ratebook.engine.decision.CriterionResult;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.ApplicationTerms;
import org.ratebook.engine.terms.Provision;

/**
 * The result of checking an applicant's answers against a book.
 *
 * @param refusals the grounds for refusal that hold
 * @param schedules for each schedule that has a criterion, how the applicant stands against it
 * @param limits the technical limits that apply to the service as a whole
 */
public record ApplicantScreening(
        List<Objection> refusals,
        Map<String, CriterionResult> schedules,
        List<CriterionResult> limits,
        List<Provision> advice,
        Map<String, ApplicationTerms.Prerequisite> prerequisites) {

    /** Screens the context's inputs. An answer that is lacking leaves what depends on it unanswered. */
    public static ApplicantScreening of(RuleContext context) {
        ApplicationTerms terms = ApplicantRules.terms(context.book());
        Scope scope = context.scope();
        Map<String, CriterionResult> schedules = new LinkedHashMap<>();
        terms.schedules()
                .forEach((id, criterion) ->
                        CriterionResult.of(List.of(criterion), scope).forEach(judged -> schedules.put(id, judged)));
        Map<String, ApplicationTerms.Prerequisite> needed = new LinkedHashMap<>(terms.prerequisites());
        needed.values().removeIf(prerequisite -> !holds(prerequisite.when(), scope, true));
        return new ApplicantScreening(
                CreditRules.mayServe(context).objections(),
                schedules,
                CriterionResult.of(terms.limits(), scope),
                terms.advice().stream()
                        .filter(advice -> holds(advice.when(), scope, false))
                        .toList(),
                needed);
    }

    private static boolean holds(@Nullable Formula when, Scope scope, boolean ifUnanswered) {
        try {
            return CaseEvaluator.holds(when, scope);
        } catch (Refusal unanswered) {
            return ifUnanswered;
        }
    }
}
