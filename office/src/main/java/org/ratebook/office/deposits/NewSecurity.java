package org.ratebook.office.deposits;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Security in place of cash.
 *
 * @param form one of those that the book accepts from this customer
 * @param instrument its issuer and number
 * @param expiresOn the last day that it is good for
 */
public record NewSecurity(
        String form, String instrument, @Nullable LocalDate expiresOn) {}
