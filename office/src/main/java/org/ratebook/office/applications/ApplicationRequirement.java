package org.ratebook.office.applications;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.decision.CriterionResult;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.terms.Criterion;
import org.ratebook.office.platform.web.Tone;

/**
 * One thing that an application must satisfy, whether a limit or a step before connection.
 *
 * @param item its key, by which staff clear it
 * @param confirmable whether staff say that it is done, where the office cannot tell for itself
 * @param waivedBy who may make an exception, if anyone
 * @param steps the working, or what is lacking
 * @param href where it is seen to
 */
public record ApplicationRequirement(
        String item,
        String says,
        String clause,
        CriterionResult.Status standing,
        boolean confirmable,
        @Nullable String waivedBy,
        List<String> steps,
        @Nullable String href,
        @Nullable Clearance clearance) {

    /** That staff saw to it, or that a manager made an exception. */
    public record Clearance(String item, boolean waived, String note, LocalDate date, String givenBy) {}

    static ApplicationRequirement of(
            String item, String subject, CriterionResult judged, Map<String, Clearance> cleared) {
        Criterion criterion = judged.criterion();
        return new ApplicationRequirement(
                item,
                subject + criterion.says(),
                criterion.clause(),
                judged.standing(),
                false,
                criterion.waivedBy(),
                judged.steps(),
                null,
                cleared.get(item));
    }

    public boolean satisfied() {
        return standing == CriterionResult.Status.MET || clearance != null;
    }

    /** How it stands, in a word or two. */
    public String result() {
        if (standing == CriterionResult.Status.MET) {
            return "Met";
        }
        if (clearance != null) {
            return clearance.waived() ? "Excepted" : "Met";
        }
        return standing == CriterionResult.Status.FAILED ? "Not met" : "Unanswered";
    }

    public Tone tone() {
        return satisfied() ? Tone.GOOD : Tone.WARNING;
    }

    Objection objection() {
        return new Objection(result() + ": " + says, clause);
    }
}
