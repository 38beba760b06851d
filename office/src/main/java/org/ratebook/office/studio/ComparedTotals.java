package org.ratebook.office.studio;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * What some bills come to under each of two books.
 *
 * @param percent the change, to two places; null where there was no charge before
 */
public record ComparedTotals(
        String name,
        long bills,
        Money before,
        Money after,
        Money change,
        @Nullable BigDecimal percent) {
    public static ComparedTotals of(String name, long bills, Money before, Money after) {
        return new ComparedTotals(
                name, bills, before, after, after.minus(before), percent(before.toBigDecimal(), after.toBigDecimal()));
    }

    /** A credit that grows is a fall. */
    static @Nullable BigDecimal percent(BigDecimal before, BigDecimal after) {
        return before.signum() == 0
                ? null
                : after.subtract(before).movePointRight(2).divide(before.abs(), 2, RoundingMode.HALF_UP);
    }
}
