package org.ratebook.office.disputes;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A customer's appeal to the next level of review.
 *
 * @param received when the customer received the answer, if that was later than the office assumed
 */
public record Appeal(
        LocalDate date,
        String statement,
        boolean inWriting,
        @Nullable LocalDate received) {}
