package org.ratebook.engine.works;

import java.time.Period;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.Default;
import org.ratebook.engine.schema.SelfChecking;
import org.ratebook.engine.schema.SuppliedNames;
import org.ratebook.engine.terms.Criterion;
import org.ratebook.engine.terms.Provision;

/**
 * One kind of work, such as a line extension or temporary service.
 *
 * @param about a sentence for whoever chooses among the kinds
 * @param connects whether it brings service to premises, so that an applicant waits for it
 * @param basisOf the name of its group of alternative kinds of work
 * @param parts the names of the book's shared parts that follow its own
 * @param derives inputs that it works out instead of asking
 * @param tests all must be met before a contract is made
 * @param settlement left out, the quote is the price
 * @param terms what the contract says besides the price
 */
@SuppliedNames({
    "quoted-on",
    "paid-on",
    "contracted-on",
    "started-on",
    "completed-on",
    "settled-on",
    "ended-on",
    "as-of",
    "repaid"
})
public record WorkType(
        String name,
        String about,
        boolean connects,
        @Nullable String basisOf,
        List<String> parts,
        Map<String, Formula> derives,
        List<Criterion> tests,
        List<Item> lines,
        Map<String, ProjectStep> steps,
        @Nullable Settlement settlement,
        @Nullable Recurring recurring,
        @Nullable Ending ending,
        @Nullable Deposit deposit,
        List<Provision> terms,
        String clause) {

    /** When a line is paid. */
    public enum Paid {
        /** Before the contract, and kept if the project goes no further. */
        ON_APPLICATION,
        /** Before the work starts. */
        IN_ADVANCE,
        /** After the work that it covers. */
        AS_BILLED,
        /** Before the work starts, as security that is released at settlement. It is no part of the price. */
        AS_BOND
    }

    /**
     * A line of a quote. It may be negative; one of zero is left out.
     *
     * @param refundable whether a manager may decide to pay it back after settlement
     * @param repays on a recurring line, whether it counts toward the fact {@code repaid}
     */
    public record Item(
            String label,
            Dated<Formula> amount,
            @Nullable Formula when,
            @Default("in-advance") Paid paid,
            boolean refundable,
            boolean repays,
            String clause) {}

    /**
     * How the final price is found.
     *
     * @param actual the inputs whose estimates are replaced by what happened
     */
    public record Settlement(Basis basis, List<String> actual, String clause) implements SelfChecking {
        @Override
        public void check(BookFindings findings) {
            actual.forEach(findings::input);
            if ((basis == Basis.ESTIMATE) != actual.isEmpty()) {
                findings.add(
                        this,
                        "'actual' goes with every basis but 'estimate'",
                        "List the inputs that actual costs replace, or change the basis.");
            }
        }
    }

    /** How the final price relates to the estimate and to actual costs. */
    public enum Basis {
        ESTIMATE("The quoted amount is the price, whatever the work turns out to cost."),
        ACTUAL_COST("The price is worked out again from actual costs; the difference is billed or credited."),
        OVERRUN("Actual costs above the quoted amount are billed as well."),
        AS_INCURRED("The amounts to be billed are estimates; actual costs are invoiced as they arise.");

        private final String says;

        Basis(String says) {
            this.says = says;
        }

        public String says() {
            return says;
        }
    }

    /**
     * A charge at the end of each period from completion. Its formulas know {@code number}, which counts from 1.
     *
     * @param times left out, it runs until the contract ends
     * @param adjustable the inputs that a manager may change for later periods
     */
    public record Recurring(
            String label,
            @Default("1 month") Period every,
            @Nullable Formula times,
            @SuppliedNames("number") List<Item> lines,
            List<String> adjustable,
            String clause)
            implements SelfChecking {
        @Override
        public void check(BookFindings findings) {
            adjustable.forEach(findings::input);
            if (every.isZero() || every.isNegative()) {
                findings.add(this, "a recurring charge needs a period", "Write it like 'every: 1 month'.");
            }
        }
    }

    /** The charge for abandoning the facilities, which takes effect {@code notice} after the customer says so. */
    public record Ending(String label, @Default("0 days") Period notice, List<Item> lines, String clause) {}

    /**
     * Marks the price as a deposit that is credited to the construction that follows.
     *
     * @param within how soon after this work's completion the other must be contracted; left out, at any time
     */
    public record Deposit(@Nullable Period within, String clause) {}
}
