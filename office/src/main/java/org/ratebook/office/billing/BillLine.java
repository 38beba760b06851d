package org.ratebook.office.billing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.rating.Line;
import org.ratebook.office.ledger.GlAccount;

/**
 * A line as it was issued. A quantity or price with endless decimals is stored to ten places; the amount was calculated
 * from the exact values.
 *
 * @param charge the name of the charge or tier, the same on every bill
 * @param remitTo whom the money is collected for, if not the utility
 * @param trueUp whether it corrects an earlier estimate or limits a rebill, and so is the difference of two rounded
 *     amounts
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

    /** The quantity for display, to three places at most. */
    public String displayQuantity() {
        return Line.displayQuantity(Exact.of(quantity.setScale(3, RoundingMode.HALF_UP)), unit);
    }

    public String displayPrice() {
        return Line.displayPrice(Exact.of(price), unit);
    }

    /** Whether a recalculated line matches this line. Numbers are compared by value, and the description is ignored. */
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

    public static Money total(List<BillLine> lines) {
        return lines.stream().map(BillLine::amount).reduce(Money.ZERO, Money::plus);
    }
}
