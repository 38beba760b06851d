package org.ratebook.engine.terms;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.calendar.TimeLimit;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.SelfChecking;
import org.ratebook.engine.schema.SuppliedNames;

/**
 * When bills fall due and what they must say.
 *
 * @param frequencies how often the book lets bills be presented; monthly only, when left out
 * @param due the first entry that applies is used
 * @param postmarkCounts whether a mailed payment is dated by its postmark rather than its arrival
 */
public record BillingTerms(
        Set<Frequency> frequencies,
        List<Due> due,
        boolean postmarkCounts,
        @Nullable NoticeToStop noticeToStop,
        List<RequiredStatement> statements)
        implements SelfChecking {

    public BillingTerms {
        frequencies = frequencies.isEmpty() ? Set.of(Frequency.MONTHLY) : frequencies;
    }

    @Override
    public void check(BookFindings findings) {
        if (due.stream().allMatch(entry -> entry.when() != null)) {
            findings.add(
                    this, "some bills have no due date", "End the list under 'due' with an entry that has no 'when'.");
        }
        RequiredStatement.checkBlanks(findings, statements, "due");
    }

    public enum Frequency {
        WEEKLY,
        MONTHLY,
        EVERY_OTHER_MONTH
    }

    /** The time to pay, counted from the day that the bill is presented. */
    @SuppliedNames({"frequency"})
    public record Due(@Nullable Formula when, TimeLimit after, String clause) {}

    /** How long a customer who asks to stop stays liable, counted from the day that the notice is received. */
    public record NoticeToStop(TimeLimit liableFor, boolean inWriting, String clause) {}
}
