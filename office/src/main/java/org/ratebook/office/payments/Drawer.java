package org.ratebook.office.payments;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * One cashier's drawer, from opening to closing.
 *
 * @param openingCash the change fund that it began with
 * @param overOrShort at its last count, the excess over the expected contents; null before the first
 */
public record Drawer(
        long id,
        String cashier,
        LocalDate openedOn,
        Money openingCash,
        @Nullable LocalDate closedOn,
        @Nullable String closedBy,
        @Nullable String note,
        @Nullable Money overOrShort) {}
