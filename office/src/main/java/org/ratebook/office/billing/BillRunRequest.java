package org.ratebook.office.billing;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;

/**
 * What a bill run covers.
 *
 * @param on the day that the bills are presented; every period that ended by then is billed
 * @param cycle null for every cycle
 */
public record BillRunRequest(LocalDate on, @Nullable Integer cycle) {
    public static BillRunRequest all(LocalDate on) {
        return new BillRunRequest(on, null);
    }

    void check() {
        if (cycle != null && (cycle < 1 || cycle > 28)) {
            throw new Refusal(new Problem(
                    "cycle",
                    "There is no cycle " + cycle + ".",
                    "Give a read day from 1 to 28, or none for every cycle."));
        }
    }
}
