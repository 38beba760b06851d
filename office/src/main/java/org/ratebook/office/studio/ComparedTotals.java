package org.ratebook.office.studio;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * The total of some bills under each of two books.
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

    /** Divides by the absolute value, so that a growing credit shows as a decrease. */
    public static @Nullable BigDecimal percent(BigDecimal before, BigDecimal after) {
        return before.signum() == 0
                ? null
                : after.subtract(before).movePointRight(2).divide(before.abs(), 2, RoundingMode.HALF_UP);
    }
}
