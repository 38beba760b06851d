package org.ratebook.office.deposits;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.AccountClass;

/**
 * An applicant for a credit check.
 *
 * @param premisesId where service is wanted, whose past bills size a deposit; null for a new address
 * @param earlierAccountId the account on which they have had service before, if any
 * @param inputs answers to {@link CreditChecks#questions}; a blank one is no answer
 */
public record Applicant(
        String book,
        AccountClass accountClass,
        @Nullable Long premisesId,
        @Nullable Long earlierAccountId,
        Map<String, String> inputs) {}
