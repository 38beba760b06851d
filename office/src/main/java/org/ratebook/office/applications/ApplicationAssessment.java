package org.ratebook.office.applications;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.CriterionResult;
import org.ratebook.engine.decision.Objection;
import org.ratebook.office.deposits.CreditDecision;

/**
 * An application checked against its book's rules on one day.
 *
 * @param refusals the book's grounds for refusal that hold
 * @param credit null once approval has fixed the credit decision, or while a figure is missing
 * @param fees what establishing the service costs
 * @param lacking the missing figures or rate factors that credit or the fees need
 */
public record ApplicationAssessment(
        Application application,
        Application.Details details,
        Map<Long, Application.Apparatus> equipment,
        List<Objection> refusals,
        List<Choice> schedules,
        List<ApplicationRequirement> limits,
        List<String> advice,
        @Nullable CreditDecision credit,
        List<Assessment> fees,
        List<String> lacking,
        List<ApplicationRequirement> beforeConnection) {

    /** A schedule, and whether the applicant may have it. */
    public record Choice(String id, String name, String says, String clause, CriterionResult.Status standing) {
        public boolean qualifies() {
            return standing == CriterionResult.Status.MET;
        }
    }

    /** The book's limits, followed by the prerequisites of connection. */
    public List<ApplicationRequirement> requirements() {
        return Stream.concat(limits.stream(), beforeConnection.stream()).toList();
    }

    /** Why the application cannot be approved yet. */
    public List<Objection> barsToApproval() {
        return Stream.concat(refusals.stream(), unmet(limits.stream())).toList();
    }

    /** Why service cannot be connected yet. */
    public List<Objection> barsToConnection() {
        return Stream.concat(barsToApproval().stream(), unmet(beforeConnection.stream()))
                .toList();
    }

    /** The grounds on which the application may be refused. An unanswered question is not a ground. */
    public List<Objection> groundsToRefuse() {
        List<Objection> grounds = new ArrayList<>(refusals);
        unmet(limits.stream().filter(limit -> limit.standing() == CriterionResult.Status.FAILED))
                .forEach(grounds::add);
        if (schedules.stream().allMatch(choice -> choice.standing() == CriterionResult.Status.FAILED)) {
            schedules.forEach(
                    choice -> grounds.add(new Objection("Does not qualify for " + choice.name(), choice.clause())));
        }
        if (application.status() == Application.Status.APPROVED) {
            unmet(beforeConnection.stream()).forEach(grounds::add);
        }
        return grounds;
    }

    private static Stream<Objection> unmet(Stream<ApplicationRequirement> requirements) {
        return requirements.filter(requirement -> !requirement.satisfied()).map(ApplicationRequirement::objection);
    }
}
