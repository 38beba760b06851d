package org.ratebook.engine.decision;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One reason why something may not be done.
 *
 * @param liftsOn the day that it expires; null if it does not expire with time alone
 */
public record Objection(
        String says, String clause, @Nullable LocalDate liftsOn) {

    /** An objection with no expiry. */
    public Objection(String says, String clause) {
        this(says, clause, null);
    }

    @Override
    public String toString() {
        return says + " (" + clause + ")";
    }
}
