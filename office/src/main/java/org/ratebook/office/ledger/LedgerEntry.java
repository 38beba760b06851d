package org.ratebook.office.ledger;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * A posted entry, as the customer's account sees it.
 *
 * @param amount what it adds to the balance: positive for a charge, negative for a credit, zero for money held aside
 * @param reverses the entry that this one undoes
 * @param reversedBy the entry that has since undone this one
 */
public record LedgerEntry(
        long id,
        String key,
        @Nullable Long accountId,
        EntryKind kind,
        LocalDate date,
        @Nullable LocalDate due,
        String description,
        @Nullable String clause,
        Money amount,
        @Nullable Long reverses,
        @Nullable Long reversedBy) {}
