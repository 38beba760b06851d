package org.ratebook.office.applications;

import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.NewAccount;

/**
 * A new application for service.
 *
 * @param account the number of an account to add the service to; otherwise {@code customer} opens one
 * @param earlierAccount the number of an account on which the applicant has had service
 */
public record NewApplication(
        String book,
        @Nullable String account,
        @Nullable NewAccount customer,
        @Nullable String earlierAccount,
        Application.Details details) {}
