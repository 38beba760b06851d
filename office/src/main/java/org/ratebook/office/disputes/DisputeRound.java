package org.ratebook.office.disputes;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.terms.DisputeTerms;

/**
 * A dispute's time at one rung of the ladder. It keeps the deadlines that the book gave on the day.
 *
 * @param rung counted from zero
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

    /** What ended a round ahead of its time. */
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

    /** Whether the book or the rung's meetings call for a hearing that has not been held. */
    public boolean awaitsHearing() {
        return heardOn == null && (hearBy != null || firstMeeting != null);
    }

    /** The utility's next deadline; null when it has none. */
    public @Nullable LocalDate due() {
        return endsOn != null ? null : answerBy != null ? answerBy : hearBy;
    }

    /** Whether the customer could go on from this answer, if they are in time. */
    public boolean appealable() {
        return appealTo != null && ending == null;
    }
}
