package org.ratebook.engine.terms;

import org.jspecify.annotations.Nullable;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.SuppliedNames;

/**
 * What paying late costs. The first entry that applies to a customer is used.
 *
 * @param mayCharge as for a {@link Fee}
 */
public record LatePayment(
        @Nullable Formula when,
        @Nullable Penalty penalty,
        @Nullable Interest interest,
        @Nullable Boolean mayCharge) {

    /** A charge made once for each late bill, the day after it was due. Its formula is given {@code unpaid}. */
    @SuppliedNames({"unpaid"})
    public record Penalty(String label, Formula amount, Base takenOf, String clause) {}

    /** Simple interest on what is past due, never on late charges. */
    public record Interest(String label, Formula yearlyPercent, Accrual charged, String clause) {}

    /** The amount on which a penalty is computed. */
    public enum Base {
        /** What is unpaid of the late bill. */
        BILL,
        /** All that is past due on the account. */
        PAST_DUE_BALANCE
    }

    /** How interest is counted and posted. */
    public enum Accrual {
        /** A twelfth of the yearly rate, after each whole month for which a bill has been past due. */
        MONTHLY,
        /** By the day, over a year of 365, and posted with each bill. */
        WITH_EACH_BILL
    }
}
