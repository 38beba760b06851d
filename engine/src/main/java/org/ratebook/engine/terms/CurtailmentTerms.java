package org.ratebook.engine.terms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.SelfChecking;
import org.ratebook.engine.schema.SuppliedNames;

/**
 * The terms for curtailing service in a shortage.
 *
 * @param directedBy who orders it
 * @param measuredBy the names or categories of the charges whose quantities, on the last bill, are a service's usual use
 * @param priorities from the first served; a service has the first whose case holds, and one with none comes last
 * @param noticeBy the ways in which a customer may be told
 * @param violationGround the ground for shut-off that a customer gives by not curtailing, if the book has one
 * @param violationCharge the rule that prices restoration, from the input {@code violation}
 */
public record CurtailmentTerms(
        String directedBy,
        String unit,
        List<String> measuredBy,
        @SuppliedNames({"schedule", "designated"}) List<Provision> priorities,
        List<String> noticeBy,
        List<RequiredStatement> statements,
        @Nullable String violationGround,
        @Nullable String violationCharge,
        String clause)
        implements SelfChecking {

    @Override
    public void check(BookFindings findings) {
        RequiredStatement.checkBlanks(findings, statements);
        measuredBy.forEach(findings::charge);
        if (violationCharge != null) {
            findings.rule(violationCharge);
        }
        if (noticeBy.isEmpty()) {
            findings.add(this, "there is no way to give notice", "List one under 'notice-by', such as mail.");
        }
    }
}
