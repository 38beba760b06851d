package org.ratebook.engine.decision;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One reason why something may not be done.
 *
 * @param liftsOn the first day on which it no longer stands; null if the passing of time alone does not lift it
 */
public record Objection(
        String says, String clause, @Nullable LocalDate liftsOn) {

    /** An objection that stands until something is done about it. */
    public Objection(String says, String clause) {
        this(says, clause, null);
    }

    @Override
    public String toString() {
        return says + " (" + clause + ")";
    }
}
