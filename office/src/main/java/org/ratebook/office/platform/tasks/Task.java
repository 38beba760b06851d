package org.ratebook.office.platform.tasks;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A background task's current state.
 *
 * @param messages its outcome when done, or its problems when it failed
 */
public record Task(
        long id,
        String title,
        String who,
        Instant startedAt,
        State state,
        long done,
        long total,
        List<String> messages,
        @Nullable String href) {
    /** A task is interrupted when no process has worked on it for a minute. */
    public enum State {
        RUNNING,
        DONE,
        FAILED,
        INTERRUPTED
    }
}
