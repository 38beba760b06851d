package org.ratebook.office.deposits;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Verdict;

/**
 * The result of a credit check.
 *
 * @param mayServe any grounds for denying service
 * @param steps how each test came out
 * @param deposit null if credit is established, or service is refused
 */
public record CreditDecision(
        Verdict mayServe,
        boolean established,
        String clause,
        List<String> steps,
        @Nullable Assessment deposit) {}
