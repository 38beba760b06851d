package org.ratebook.engine.terms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.calendar.TimeLimit;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.Default;
import org.ratebook.engine.schema.SuppliedNames;

/**
 * The levels of appeal for a disputed bill, and the approvals and fee that follow.
 *
 * @param approvals who must approve a refund, each under its own condition
 * @param fee owed if its condition holds, once the last level has answered
 */
@SuppliedNames({"billed", "correct", "refund"})
public record DisputeTerms(
        List<AppealLevel> ladder,
        List<Approval> approvals,
        @Nullable ConditionalFee fee) {

    public DisputeTerms {
        if (ladder.isEmpty()) {
            throw new Refusal("the ladder has no rung", "List at least who first hears a dispute.");
        }
    }

    /**
     * One level of review.
     *
     * @param askWithin counted from the bill, or from the answer of the rung below
     * @param askFrom whether that time runs from its receipt or its mailing
     * @param askBeforeMeeting how long before a meeting the request must be in, to be heard there
     * @param payment how the bill is paid for the review to go ahead with service on
     * @param takesLaterBills whether a later bill may come straight here while an earlier one is under review
     * @param hearWithin counted from the request
     * @param answerWithin counted from the hearing if the rung has one, or else from the request
     */
    public record AppealLevel(
            String to,
            @Nullable TimeLimit askWithin,
            @Default("receipt") AskFrom askFrom,
            @Nullable TimeLimit askBeforeMeeting,
            boolean inWriting,
            @Nullable Payment payment,
            boolean takesLaterBills,
            @Nullable TimeLimit hearWithin,
            @Nullable TimeLimit answerWithin,
            String clause) {}

    /** What starts the customer's time to ask. */
    public enum AskFrom {
        RECEIPT,
        MAILING
    }

    /** How a disputed bill is paid while it is reviewed. */
    public enum Payment {
        IN_FULL,
        UNDER_PROTEST,
        IN_TRUST
    }

    /** An officer or body whose approval a refund needs. */
    public record Approval(String by, Formula when, String clause) {}
}
