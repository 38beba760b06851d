package org.ratebook.office.corrections;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * A correction of one service's bills. {@link CorrectionQueries#details} has its calculation.
 *
 * @param amount without costs and interest; below zero for a refund
 * @param continues the earlier correction whose then unbilled days this one covers
 * @param unfinished whether days that were not billed when it was posted have been billed since, and await correction
 * @param due when an undercharge, or its first installment, falls due
 * @param planId the plan that gives the book's time to repay
 * @param endedOn when it was discarded or reversed
 */
public record Correction(
        long id,
        @JsonIgnore long accountId,
        String account,
        String name,
        long serviceId,
        @Nullable Long checkId,
        @Nullable Long continues,
        Status status,
        ErrorCause cause,
        LocalDate foundOn,
        Money amount,
        LocalDate correctsFrom,
        LocalDate correctsTo,
        boolean unfinished,
        String draftedBy,
        @Nullable LocalDate postedOn,
        @Nullable String postedBy,
        @Nullable LocalDate due,
        @Nullable Long planId,
        @Nullable LocalDate endedOn,
        @Nullable String endReason) {

    /** Only a posted correction is in the ledger. */
    public enum Status {
        DRAFT,
        POSTED,
        DISCARDED,
        REVERSED
    }

    /** The key of a correction's entry in the ledger. */
    public static String ledgerKey(long id) {
        return "correction:" + id;
    }
}
