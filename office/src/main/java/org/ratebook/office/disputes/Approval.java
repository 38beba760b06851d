package org.ratebook.office.disputes;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One approval that a round's credit needs.
 *
 * @param clause null for the office's own rule that a manager approves what a clerk finds
 * @param reference the minute, resolution or memo that gave it
 */
public record Approval(
        int rung,
        int position,
        String approver,
        @Nullable String clause,
        @Nullable LocalDate approvedOn,
        @Nullable String reference,
        @Nullable String recordedBy) {}
