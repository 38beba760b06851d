package org.ratebook.office.platform.limits;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** Requests in the current minute. They are counted in this node's memory, so that a flood never reaches the database. */
final class RequestCounts {
    static final Duration WINDOW = Duration.ofMinutes(1);

    private static final int MOST_CALLERS = 100_000;

    private final Map<String, Integer> counts = new HashMap<>();
    private Instant began = Instant.EPOCH;

    /** Returns the caller's count including this request. All counts reset if there are too many callers. */
    synchronized int add(String caller, Instant now) {
        if (Duration.between(began, now).abs().compareTo(WINDOW) >= 0 || counts.size() >= MOST_CALLERS) {
            counts.clear();
            began = now;
        }
        return counts.merge(caller, 1, Integer::sum);
    }
}
