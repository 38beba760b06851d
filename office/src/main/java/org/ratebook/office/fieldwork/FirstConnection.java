package org.ratebook.office.fieldwork;

import java.time.LocalDate;

/**
 * A request to connect premises at which an account has no service yet. The other parts are as in
 * {@link NewFieldOrder}.
 */
public record FirstConnection(
        long accountId,
        String address,
        LocalDate scheduledFor,
        String purpose,
        String reference,
        String instructions) {}
