package org.ratebook.engine.works;

import java.time.Period;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.SelfChecking;

/**
 * Something that must be done or decided in a project, and recorded.
 *
 * @param before what may not happen until it is done; left out, it holds nothing up
 * @param after the milestone or earlier step that it follows, and from which {@code within} runs
 * @param metBy a milestone that completes it automatically
 * @param decidedBy whose decision it is; a manager records it, granted or denied, with the reasons
 * @param opens the schedule of an unmetered service that starts when the step is done, or at its deadline
 */
public record ProjectStep(
        String label,
        @Nullable Formula when,
        @Nullable Gate before,
        @Nullable String after,
        @Nullable Period within,
        @Nullable Milestone metBy,
        @Nullable String decidedBy,
        @Nullable String opens,
        String clause)
        implements SelfChecking {

    /** The points at which a project can be held up, in their order. */
    public enum Gate {
        CONTRACT,
        WORK,
        COMPLETION,
        CONNECTION,
        SETTLEMENT
    }

    @Override
    public void check(BookFindings findings) {
        if (within != null && after == null) {
            findings.add(this, "'within' has nothing to run from", "Name a milestone or an earlier step in 'after'.");
        }
        if (opens != null) {
            findings.schedule(opens);
        }
    }
}
