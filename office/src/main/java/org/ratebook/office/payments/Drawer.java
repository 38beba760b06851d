package org.ratebook.office.payments;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * One cashier's drawer, from opening to closing.
 *
 * @param openingCash the change fund that it began with
 * @param overOrShort at its last count, what it held above what it should; null before the first
 */
public record Drawer(
        long id,
        String cashier,
        LocalDate openedOn,
        Money openingCash,
        @Nullable LocalDate closedOn,
        @Nullable String closedBy,
        @Nullable String note,
        @Nullable Money overOrShort) {

    public static final String SELECT = """
            select d.*, (select c.cash + c.checks - c.expected_cash - c.expected_checks from drawer_count c
                         where c.drawer_id = d.id order by c.id desc limit 1) as over_or_short
            from cash_drawer d
            """;
}
