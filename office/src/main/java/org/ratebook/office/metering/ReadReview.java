package org.ratebook.office.metering;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.Words;

/**
 * An entry of the review queue.
 *
 * @param day the day of the read, or the end of the period that has gaps
 * @param holdsBill false for an advisory entry, which does not delay the bill
 * @param outcome null while it waits
 */
public record ReadReview(
        long id,
        String account,
        String name,
        long serviceId,
        long meterId,
        String meter,
        LocalDate day,
        ReviewReason concern,
        String detail,
        boolean holdsBill,
        @Nullable Outcome outcome,
        @Nullable String settledBy) {

    public String title() {
        return concern == ReviewReason.GAP ? "Interval gap" : Words.label(concern) + " read";
    }

    /** What the reviewer did. */
    public enum Outcome {
        ACCEPTED,
        CORRECTED,
        ESTIMATED
    }
}
