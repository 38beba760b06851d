package org.ratebook.office.deposits;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * A line of a deposit's history.
 *
 * @param amount what it added to the sum held
 */
public record DepositEvent(
        long depositId,
        LocalDate date,
        String what,
        Money amount,
        @Nullable Long entryId) {}
