package org.ratebook.office.studio.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.book.Charge;
import org.ratebook.formats.book.StatedPrice;

/**
 * The last version of one of a book's prices.
 *
 * @param stated where the book states the price, or names the rate factor that supplies it
 * @param value the rate factor that supplies the price, if the book prints no number
 * @param number null for a formula, a cost that is passed through month by month, or a value not yet supplied
 */
public record CurrentPrice(
        String key,
        String name,
        StatedPrice stated,
        @Nullable String value,
        @Nullable BigDecimal number) {
    /** Enough that a change of a hundredth of a percent can show in a price of ten cents. */
    private static final int PLACES_UNDER_A_DOLLAR = 5;

    public boolean editable() {
        return number != null || value != null;
    }

    /** Whether a general increase applies: the price must be an amount that the utility charges under a schedule. */
    public boolean scalable() {
        Charge charge = stated.charge();
        return number != null
                && key.equals(stated.key())
                && !stated.inRider()
                && !stated.limit()
                && charge.remitTo() == null
                && !(charge instanceof Charge.Percentage);
    }

    /** Rounds as a tariff would: to the price's present decimal places, or to five for a unit price under a dollar. */
    public BigDecimal scaled(BigDecimal percent) {
        BigDecimal old = Objects.requireNonNull(number);
        int places = Math.max(2, old.scale());
        boolean fine = old.abs().compareTo(BigDecimal.ONE) < 0 && !stated.per().matches("(month|bill|year)\\b.*");
        BigDecimal scaled = old.add(old.multiply(percent).movePointLeft(2))
                .setScale(fine ? Math.max(places, PLACES_UNDER_A_DOLLAR) : places, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return scaled.setScale(Math.max(places, scaled.scale()), RoundingMode.UNNECESSARY);
    }

    public boolean is(BigDecimal other) {
        return number != null && number.compareTo(other) == 0;
    }

    public boolean sameAs(CurrentPrice other) {
        return other.number == null ? written().equals(other.written()) : is(other.number);
    }

    /** The number, or else the formula; empty for a value that has none. */
    public String written() {
        return number != null
                ? number.toPlainString()
                : value != null ? "" : stated.latest().toString();
    }
}
