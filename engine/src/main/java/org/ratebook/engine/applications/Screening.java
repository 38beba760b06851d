package org.ratebook.engine.applications;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.credit.Credit;
import org.ratebook.engine.decision.Cases;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.decision.Judgement;
import org.ratebook.engine.decision.Objection;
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
public record Screening(
        List<Objection> refusals,
        Map<String, Judgement> schedules,
        List<Judgement> limits,
        List<Provision> advice,
        Map<String, ApplicationTerms.Prerequisite> prerequisites) {

    /** Screens the inquiry's inputs. An answer that is lacking leaves what depends on it unanswered. */
    public static Screening of(Inquiry inquiry) {
        ApplicationTerms terms = Applicants.terms(inquiry.book());
        Scope scope = inquiry.scope();
        Map<String, Judgement> schedules = new LinkedHashMap<>();
        terms.schedules()
                .forEach((id, criterion) ->
                        Judgement.of(List.of(criterion), scope).forEach(judged -> schedules.put(id, judged)));
        Map<String, ApplicationTerms.Prerequisite> needed = new LinkedHashMap<>(terms.prerequisites());
        needed.values().removeIf(prerequisite -> !holds(prerequisite.when(), scope, true));
        return new Screening(
                Credit.mayServe(inquiry).objections(),
                schedules,
                Judgement.of(terms.limits(), scope),
                terms.advice().stream()
                        .filter(advice -> holds(advice.when(), scope, false))
                        .toList(),
                needed);
    }

    private static boolean holds(@Nullable Formula when, Scope scope, boolean ifUnanswered) {
        try {
            return Cases.holds(when, scope);
        } catch (Refusal unanswered) {
            return ifUnanswered;
        }
    }
}
