package org.ratebook.office.billing;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A service whose bill is due and has not been issued.
 *
 * @param account the account's number
 * @param since the first day that is not billed
 * @param closing whether the service has stopped
 * @param forReview whether it is resolved in the read review queue
 * @param reason null when no run has tried it yet
 */
public record UnbilledService(
        long serviceId,
        String account,
        String name,
        String address,
        String book,
        int cycle,
        LocalDate since,
        boolean closing,
        boolean forReview,
        @Nullable String reason) {}
