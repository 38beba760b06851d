package org.ratebook.office.disputes;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A request to go on to the next rung.
 *
 * @param received when the customer received the answer, if that was later than the office took it to be
 */
public record Appeal(
        LocalDate date,
        String statement,
        boolean inWriting,
        @Nullable LocalDate received) {}
