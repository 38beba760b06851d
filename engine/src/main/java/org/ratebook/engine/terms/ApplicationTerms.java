package org.ratebook.engine.terms;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.calendar.TimeLimit;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.SelfChecking;

/**
 * What a book asks of an applicant. Every application has a name, the premises, a mailing address, its date and the day
 * that service is wanted; the grounds for refusal and the tests of credit are in {@link CreditTerms}.
 *
 * @param particulars further information, which is kept and printed but decides nothing
 * @param schedules who qualifies for each schedule; one that is not listed is open to all
 * @param limits technical limits on the service as a whole
 * @param equipment kinds of apparatus that have limits of their own, judged one piece at a time
 * @param advice what an applicant is told in a given case
 * @param prerequisites what staff must have seen before service is connected
 * @param depositFirst present where a deposit is given before connection
 * @param feesFirst present where the fees are paid before connection; otherwise they go on the first bill
 * @param statements what the printed application says above the signature
 */
public record ApplicationTerms(
        Map<String, Question> particulars,
        Map<String, Criterion> schedules,
        List<Criterion> limits,
        Map<String, Equipment> equipment,
        List<Provision> advice,
        Map<String, Prerequisite> prerequisites,
        @Nullable Prerequisite depositFirst,
        @Nullable Prerequisite feesFirst,
        @Nullable ChangeNotice changeNotice,
        List<RequiredStatement> statements,
        String clause)
        implements SelfChecking {

    /** A question that is answered in words, or by one of some choices. */
    public record Question(String label, List<String> choices, boolean optional, String clause) {}

    public record Equipment(String label, List<Criterion> limits) {}

    /**
     * Something that comes before connection.
     *
     * @param when the cases that need it; all, when left out
     * @param waivedBy who may go ahead without it; left out, nobody
     */
    public record Prerequisite(
            String says, @Nullable Formula when, @Nullable String waivedBy, String clause) {}

    /** When a customer must tell of a change in equipment: some time {@code ahead} of it, or {@code within} some after. */
    public record ChangeNotice(
            @Nullable TimeLimit ahead, @Nullable TimeLimit within, String clause) implements SelfChecking {
        @Override
        public void check(BookFindings findings) {
            if ((ahead == null) == (within == null)) {
                findings.add(this, "a notice is due either 'ahead' or 'within'", "Give exactly one of them.");
            }
        }
    }

    @Override
    public void check(BookFindings findings) {
        schedules.keySet().forEach(findings::schedule);
        RequiredStatement.checkBlanks(findings, statements);
    }
}
