package org.ratebook.office.billing;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * The billing of one cycle, or of all, on one date. Repeating or resuming it adds to the same run.
 *
 * @param bills how many it has issued so far, with any that were cancelled later
 */
public record BillRun(
        long id,
        LocalDate presented,
        @Nullable Integer cycle,
        Stage stage,
        String runBy,
        Instant runAt,
        long bills,
        Money total) {
    /** How far a run has got. */
    public enum Stage {
        PREVIEWED,
        /** Under way, or interrupted; running it again finishes it. */
        ISSUING,
        ISSUED
    }

    public BillRunRequest request() {
        return new BillRunRequest(presented, cycle);
    }

    public String cycleName() {
        return cycle == null ? "All cycles" : "Cycle " + cycle;
    }
}
