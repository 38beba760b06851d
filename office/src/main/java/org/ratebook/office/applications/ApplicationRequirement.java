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
 * @param item the key by which staff clear the requirement
 * @param confirmable whether staff must confirm it, because the office's records cannot show that it is met
 * @param waivedBy who may make an exception, if anyone
 * @param steps the calculation, or what is missing
 * @param href the page on which staff can meet the requirement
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

    /** A confirmation by staff, or a waiver by a manager. */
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

    /** The status as pages show it. */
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
