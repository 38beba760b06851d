package org.ratebook.engine.terms;

import java.time.Period;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.calendar.TimeLimit;

/**
 * A threshold on a customer's credit record, exceeded when more than {@code moreThan} marks match.
 *
 * @param within how far back to look; the whole record, when left out
 * @param unpaidFor counts a mark only if its bill went unpaid for longer than this after it
 * @param stillUnpaid counts a mark only if its bill has not been paid yet
 */
public record CreditThreshold(
        int moreThan,
        Mark of,
        @Nullable Period within,
        @Nullable TimeLimit unpaidFor,
        boolean stillUnpaid) {

    /** Something that happened on an account and bears on credit. */
    public enum Mark {
        /** A bill was not paid when due. The mark bears the due date. */
        LATE_BILL,
        LATE_NOTICE,
        SHUT_OFF_NOTICE,
        FINAL_NOTICE,
        /** Service was shut off for debt. */
        SHUT_OFF,
        UNAUTHORIZED_USE,
        /** A closing bill was presented. */
        CLOSING_BILL,
        BANKRUPTCY,
        /** Staff judged that the basis of the customer's credit has changed. */
        CREDIT_RISK
    }
}
