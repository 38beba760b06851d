package org.ratebook.office.platform.mail;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A message in the outbox, without its text, which may hold a code meant for the customer alone. */
public record QueuedMail(
        long id,
        String recipient,
        String subject,
        Instant queuedAt,
        State state,
        int attempts,
        @Nullable Instant sentAt,
        @Nullable String error) {
    /** A failed message waits for a person to try it again. */
    public enum State {
        WAITING,
        SENT,
        FAILED
    }
}
