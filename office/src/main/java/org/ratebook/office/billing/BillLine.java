package org.ratebook.office.billing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.rating.Line;
import org.ratebook.office.ledger.GlAccount;

/**
 * A line as it was issued. A quantity or price that never ends is kept to ten places; the amount was worked from the
 * exact ones.
 *
 * @param charge the name of the charge or tier, the same on every bill
 * @param remitTo whom the money is collected for, if not the utility
 * @param trueUp whether it corrects an earlier estimate or limits a rebill, and so is the difference of two rounded amounts
 */
public record BillLine(
        String charge,
        String description,
        String category,
        @Nullable String remitTo,
        BigDecimal quantity,
        String unit,
        BigDecimal price,
        Money amount,
        String clause,
        boolean trueUp) {
    public static BillLine of(Line line) {
        return new BillLine(
                line.charge(),
                line.description(),
                line.category(),
                line.remitTo(),
                line.quantity().toBigDecimal(),
                line.unit(),
                line.price().toBigDecimal(),
                line.amount(),
                line.clause(),
                false);
    }

    /** The quantity for people, to three places at most. */
    public String displayQuantity() {
        return Line.displayQuantity(Exact.of(quantity.setScale(3, RoundingMode.HALF_UP)), unit);
    }

    public String displayPrice() {
        return Line.displayPrice(Exact.of(price), unit);
    }

    /** Whether a recomputed line is this one. Numbers are compared by value, and wording is free to improve. */
    boolean agreesWith(BillLine other) {
        return charge.equals(other.charge)
                && amount.equals(other.amount)
                && clause.equals(other.clause)
                && quantity.compareTo(other.quantity) == 0
                && price.compareTo(other.price) == 0;
    }

    public GlAccount account(String book) {
        return account(book, category, remitTo);
    }

    /** Where a charge's money goes in the general ledger. */
    public static GlAccount account(String book, String category, @Nullable String remitTo) {
        return remitTo == null ? GlAccount.REVENUE.under(book).under(category) : GlAccount.REMITTANCES.under(remitTo);
    }
}
