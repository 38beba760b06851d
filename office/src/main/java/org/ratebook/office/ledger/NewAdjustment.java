package org.ratebook.office.ledger;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * A change to a balance that staff decide on.
 *
 * @param reference chosen by the caller; the same reference posts once
 * @param reason kept on the ledger and shown on the customer's next bill
 * @param due for a charge; null for "with the next bill"
 * @param appliesTo for a credit, the entry of the charge that it reduces; null for the oldest
 */
public record NewAdjustment(
        String reference,
        Direction direction,
        Money amount,
        LocalDate date,
        String reason,
        @Nullable String clause,
        @Nullable LocalDate due,
        @Nullable Long appliesTo) {

    /** Whether the customer owes less or more afterwards. */
    public enum Direction {
        CREDIT,
        CHARGE
    }
}
