package org.ratebook.office.studio;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One price at present and as a draft proposes it.
 *
 * @param key the name by which the price is set
 * @param present a number or a formula; empty for a new charge, or a value not yet supplied
 * @param editable whether it is a number, and not a formula or a monthly cost
 * @param percent the change, where both are numbers and the first is not zero
 */
public record PriceRow(
        String key,
        String schedule,
        String name,
        String per,
        String clause,
        String present,
        String proposed,
        boolean editable,
        boolean changed,
        @Nullable BigDecimal percent) {}
