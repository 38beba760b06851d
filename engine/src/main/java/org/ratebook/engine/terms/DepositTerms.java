package org.ratebook.engine.terms;

import java.time.Month;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.calendar.TimeLimit;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.SelfChecking;
import org.ratebook.engine.schema.SuppliedNames;

/**
 * The terms for deposits. A first deposit's amount is the book's rule {@code deposit}.
 *
 * @param billsOf how far back the highest and the average bill look
 * @param summer the months whose bills give {@code highest-summer-bill}
 * @param security what may stand in for cash
 * @param demands events that call for a deposit from a customer, by name; the first that holds is used
 * @param returns the first that is met returns the deposit
 * @param receipt what a receipt must say
 */
public record DepositTerms(
        Period billsOf,
        Set<Month> summer,
        List<Security> security,
        Map<String, Demand> demands,
        List<Return> returns,
        @Nullable Resizing resizing,
        @Nullable Interest interest,
        @Nullable Deduction deduction,
        Closing closing,
        List<RequiredStatement> receipt)
        implements SelfChecking {

    @Override
    public void check(BookFindings findings) {
        RequiredStatement.checkBlanks(findings, receipt);
    }

    /** A form of security other than cash. */
    @SuppliedNames({"months-held"})
    public record Security(String form, @Nullable Formula when, String clause) {}

    /**
     * A deposit required of an existing customer once any of its thresholds is exceeded.
     *
     * @param when the customers of whom it is asked; all, when left out
     * @param separate whether it is held beside any other deposit, rather than topping that one up
     * @param mayCharge as for a {@link Fee}
     */
    public record Demand(
            String label,
            @Nullable Formula when,
            List<CreditThreshold> after,
            Formula amount,
            boolean separate,
            boolean addedToBill,
            @Nullable Boolean mayCharge,
            String clause) {}

    /**
     * A deposit is refunded once it has been held for a time, unless any of the thresholds is exceeded.
     *
     * @param rating the credit rating that such a record earns, where the book names one
     * @param reviewedEvery where present, a deposit that missed its day waits for the next review
     */
    @SuppliedNames({"demand"})
    public record Return(
            @Nullable String rating,
            @Nullable Formula when,
            Period after,
            @Nullable Period reviewedEvery,
            List<CreditThreshold> unless,
            String clause) {}

    /** A deposit may be sized again when average use has moved by more than this. */
    public record Resizing(Formula beyondPercent, String clause) {}

    /** Simple interest by the day, paid with the deposit unless any of the thresholds is exceeded. */
    public record Interest(Formula yearlyPercent, List<CreditThreshold> unless, String clause) {}

    /** Overdue bills may be taken from a deposit while service goes on, and the customer must then restore it. */
    public record Deduction(String clause) {}

    /** A deposit pays the closing bill, and the rest is refunded unless it is under {@code leastRefund}. */
    public record Closing(
            @Nullable Money leastRefund, @Nullable TimeLimit refundWithin, String clause) {}
}
