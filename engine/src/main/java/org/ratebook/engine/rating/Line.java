package org.ratebook.engine.rating;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Internal;
import org.ratebook.engine.Money;
import org.ratebook.engine.Supported;
import org.ratebook.engine.book.Charge;

/** One line of a bill. Its amount is always its quantity times its price, rounded once to the cent. */
@Supported
public final class Line {
    /** The unit of a percentage's quantity, which is the amount that it covers. */
    static final String DOLLARS = "$";

    private final LineHeading heading;
    private final Exact quantity;
    private final Exact price;
    private final Money amount;
    private final Supplier<List<String>> steps;

    Line(LineHeading heading, Exact quantity, Exact price, Supplier<List<String>> steps) {
        this.heading = heading;
        this.quantity = quantity;
        this.price = price;
        this.amount = quantity.times(price).toMoney();
        this.steps = steps;
    }

    Charge source() {
        return heading.charge();
    }

    /** The name of the charge or tier, the same on every bill. */
    public String charge() {
        return heading.name();
    }

    /** The name, with its dates when it is for part of the period. */
    public String description() {
        return heading.description();
    }

    public String category() {
        return heading.charge().category();
    }

    public @Nullable String remitTo() {
        return heading.charge().remitTo();
    }

    /** The first day that it is for. */
    public LocalDate from() {
        return heading.from();
    }

    /** The day after the last that it is for. */
    public LocalDate to() {
        return heading.to();
    }

    public Exact quantity() {
        return quantity;
    }

    public String unit() {
        return heading.unit();
    }

    /** Dollars a unit. A percentage's price is a fraction: 0.0285 for 2.85%. */
    public Exact price() {
        return price;
    }

    public Money amount() {
        return amount;
    }

    public String clause() {
        return heading.charge().clause();
    }

    /** The quantity for people: {@code 1,197.5 kWh}, or {@code $412.07} under a percentage. */
    public String displayQuantity() {
        return displayQuantity(quantity, unit());
    }

    /** The same for a line that was stored. */
    @Internal
    public static String displayQuantity(Exact quantity, String unit) {
        if (unit.equals(DOLLARS)) {
            return quantity.toMoney().display();
        }
        // Words take a plural and symbols do not: 30 days, 60 therms, 70 kW-months, but 140 kW.
        boolean plural = !quantity.equals(Exact.ONE) && unit.matches("(.*-)?(day|[a-z]{4,}(?<!gal|s))");
        return quantity.display() + " " + unit + (plural ? "s" : "");
    }

    /** The price for people, with the places that the tariff prints: {@code $0.13730}, or {@code 2.85%}. */
    public String displayPrice() {
        return displayPrice(price, unit());
    }

    /** The same for a line that was stored. */
    @Internal
    public static String displayPrice(Exact price, String unit) {
        if (unit.equals(DOLLARS)) {
            return price.times(Exact.of(100)).display() + "%";
        }
        BigDecimal dollars = price.abs().toBigDecimal();
        return (price.signum() < 0 ? "-$" : "$")
                + dollars.setScale(Math.max(2, dollars.scale())).toPlainString();
    }

    /** How the amount came about, in order. The words are put together only when asked for. */
    public List<String> steps() {
        List<String> all = new ArrayList<>(steps.get());
        Exact product = quantity.times(price);
        all.add(displayQuantity() + " × " + displayPrice() + " = "
                + (product.equals(amount.exact()) ? "" : product.display() + ", to the cent ") + amount.display());
        return all;
    }

    @Override
    public String toString() {
        return description() + " " + amount;
    }
}
