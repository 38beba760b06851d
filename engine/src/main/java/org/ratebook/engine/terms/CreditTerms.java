package org.ratebook.engine.terms;

import java.time.Period;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.formula.Formula;

/**
 * Who may have service, and who may have it without a deposit. The formulas' inputs are the questions to ask.
 *
 * @param refusals grounds for turning an applicant away
 * @param tests any one establishes credit
 * @param doubts each calls for a deposit even from an applicant who meets a test
 */
public record CreditTerms(List<Provision> refusals, List<Test> tests, List<DepositTrigger> doubts, String clause) {

    /** A way to establish credit; all that it names must hold. */
    public record Test(
            String label, @Nullable Formula when, @Nullable EarlierService earlierService, String clause) {}

    /** The earlier service with this utility that establishes credit. Its thresholds look back from that service's end. */
    public record EarlierService(Period lasted, Period endedWithin, List<CreditThreshold> unless) {}

    /** Requires a deposit when its condition holds or any of its thresholds is exceeded. */
    public record DepositTrigger(String label, @Nullable Formula when, List<CreditThreshold> after, String clause) {}
}
