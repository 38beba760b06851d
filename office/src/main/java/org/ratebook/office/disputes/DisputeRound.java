package org.ratebook.office.disputes;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.terms.DisputeTerms;

/**
 * The review of a dispute at one appeal level. It keeps the deadlines that the book gave at the time.
 *
 * @param rung the appeal level, counted from zero
 * @param correct what the review found that the charge should have been
 * @param reachesOn when the answer is taken to reach the customer
 * @param answeredOn null until the finding has its approvals
 * @param appealTo null before the answer, and when the answer is final
 * @param appealBy null also where the book sets no limit
 * @param endsOn the first day on which the round no longer holds the dispute open
 * @param ending null when the round ends by the passing of time
 */
public record DisputeRound(
        int rung,
        String reviewer,
        String clause,
        DisputeTerms.@Nullable Payment payment,
        LocalDate askedOn,
        boolean inWriting,
        String statement,
        @Nullable LocalDate firstMeeting,
        @Nullable LocalDate hearBy,
        @Nullable LocalDate heardOn,
        @Nullable LocalDate answerBy,
        @Nullable LocalDate foundOn,
        @Nullable Money correct,
        @Nullable String explanation,
        Money credit,
        Money fee,
        @Nullable LocalDate reachesOn,
        @Nullable LocalDate answeredOn,
        @Nullable String appealTo,
        @Nullable LocalDate appealBy,
        @Nullable LocalDate endsOn,
        @Nullable Ending ending) {

    /** Why a round ended before its deadline. */
    public enum Ending {
        APPEALED,
        ACCEPTED,
        WITHDRAWN,
        CHARGE_CANCELLED
    }

    DisputeStage stageOn(LocalDate day) {
        if (ending != null || (endsOn != null && !endsOn.isAfter(day))) {
            return DisputeStage.CLOSED;
        }
        if (answeredOn != null) {
            return DisputeStage.ANSWERED;
        }
        return correct == null ? DisputeStage.UNDER_REVIEW : DisputeStage.AWAITING_APPROVAL;
    }

    /** Whether a hearing is required, by the book or by the reviewer's meetings, and has not been held. */
    public boolean awaitsHearing() {
        return heardOn == null && (hearBy != null || firstMeeting != null);
    }

    /** The utility's next deadline; null when it has none. */
    public @Nullable LocalDate due() {
        return endsOn != null ? null : answerBy != null ? answerBy : hearBy;
    }

    /** Whether this answer can be appealed, provided that the appeal is in time. */
    public boolean appealable() {
        return appealTo != null && ending == null;
    }
}
