package org.ratebook.office.disputes;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * The finding of a review.
 *
 * @param correct what the charge should have been; its present amount, to uphold it
 * @param reaches when a mailed answer will reach the customer; left out, the same day
 */
public record DisputeDecision(
        LocalDate date,
        Money correct,
        String explanation,
        @Nullable LocalDate reaches) {}
