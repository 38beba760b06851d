package org.ratebook.engine;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number that is never rounded: a decimal over a whole denominator. Thirteen days of a 31-day month stay 13/31 until
 * the line is rounded, so a half cent falls the same way however the sum was arranged.
 *
 * <p>Equality is by value: 0.50 equals 1/2. A decimal keeps the places it was written with, for printing.
 */
@Supported
public final class Exact implements Comparable<Exact> {
    public static final Exact ZERO = of(0);
    public static final Exact ONE = of(1);

    private static final int DIGITS_IN_A_LONG = 19;
    private static final int PLACES_SHOWN = 10;
    private static final Pattern PLAIN_DECIMAL = Pattern.compile("[-+]?(\\d{1,20}(\\.\\d{0,20})?|\\.\\d{1,20})");

    private final BigDecimal numerator;

    /** Positive and whole; null for the usual case of a plain decimal. */
    private final @Nullable BigDecimal denominator;

    private Exact(BigDecimal numerator, @Nullable BigDecimal denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Exact of(BigDecimal value) {
        return new Exact(value, null);
    }

    public static Exact of(long value) {
        return of(BigDecimal.valueOf(value));
    }

    public static Exact of(String value) {
        return of(decimal(value));
    }

    public static Exact of(long numerator, long denominator) {
        return of(numerator).dividedBy(of(denominator));
    }

    /**
     * Reads digits with an optional sign and point. Exponents are refused, so that short text cannot ask for a
     * billion digits.
     */
    @Internal
    public static BigDecimal decimal(String text) {
        if (!PLAIN_DECIMAL.matcher(text.strip()).matches()) {
            throw new Refusal(
                    "'" + text + "' is not a number", "Write digits with a decimal point and no separators: 1234.5.");
        }
        return new BigDecimal(text.strip());
    }

    public Exact plus(Exact other) {
        if (under().compareTo(other.under()) == 0) {
            return new Exact(numerator.add(other.numerator), denominator);
        }
        return reduced(
                numerator.multiply(other.under()).add(other.numerator.multiply(under())),
                under().multiply(other.under()));
    }

    public Exact minus(Exact other) {
        return plus(other.negated());
    }

    public Exact times(Exact other) {
        BigDecimal product = numerator.multiply(other.numerator);
        if (denominator == null || other.denominator == null) {
            return new Exact(product, denominator == null ? other.denominator : denominator);
        }
        return reduced(product, denominator.multiply(other.denominator));
    }

    /** The exact quotient; dividing by zero throws {@link ArithmeticException}. */
    public Exact dividedBy(Exact other) {
        if (other.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        return reduced(numerator.multiply(other.under()), under().multiply(other.numerator));
    }

    public Exact negated() {
        return new Exact(numerator.negate(), denominator);
    }

    public Exact abs() {
        return signum() < 0 ? negated() : this;
    }

    public Exact min(Exact other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Exact max(Exact other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public int signum() {
        return numerator.signum();
    }

    /** The digits in the numerator and denominator together, as a measure of the cost of arithmetic on it. */
    @Internal
    public int digits() {
        int above = Math.max(numerator.precision(), numerator.scale()) - Math.min(0, numerator.scale());
        return denominator == null ? above : above + denominator.precision();
    }

    /** A whole multiple of {@code step}. */
    public Exact rounded(Exact step, RoundingMode mode) {
        Exact steps = step.equals(ONE) ? this : dividedBy(step);
        return of(steps.toPlaces(0, mode)).times(step);
    }

    /** To the cent, half away from zero. */
    public Money toMoney() {
        BigDecimal amount = toPlaces(2, RoundingMode.HALF_UP);
        return amount.precision() < DIGITS_IN_A_LONG
                ? new Money(amount.scaleByPowerOfTen(2).longValue())
                : Money.of(amount);
    }

    /** The decimal itself, or its first ten places when it never ends. For showing, not for further sums. */
    public BigDecimal toBigDecimal() {
        if (denominator == null) {
            return numerator;
        }
        Exact lowest = reduced(numerator, denominator);
        return lowest.denominator == null ? lowest.numerator : toPlaces(PLACES_SHOWN, RoundingMode.HALF_UP);
    }

    public BigDecimal toPlaces(int places, RoundingMode mode) {
        return denominator == null ? numerator.setScale(places, mode) : numerator.divide(denominator, places, mode);
    }

    /** For people: grouped, without trailing zeros, to at most six places. */
    public String display() {
        BigDecimal shown = toPlaces(6, RoundingMode.HALF_UP).stripTrailingZeros();
        return String.format(Locale.US, "%,." + Math.max(0, shown.scale()) + "f", shown);
    }

    @Override
    public int compareTo(Exact other) {
        if (denominator == null && other.denominator == null) {
            return numerator.compareTo(other.numerator);
        }
        return numerator.multiply(other.under()).compareTo(other.numerator.multiply(under()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Exact exact && compareTo(exact) == 0;
    }

    @Override
    public int hashCode() {
        return toPlaces(PLACES_SHOWN, RoundingMode.DOWN).hashCode();
    }

    @Override
    public String toString() {
        return toBigDecimal().toPlainString();
    }

    private BigDecimal under() {
        return denominator == null ? BigDecimal.ONE : denominator;
    }

    /** Lowest terms, and a plain decimal again when the denominator has no prime factor but 2 and 5. */
    private static Exact reduced(BigDecimal over, BigDecimal under) {
        int places = Math.max(over.scale(), under.scale());
        BigInteger top = over.setScale(places).unscaledValue();
        BigInteger bottom = under.setScale(places).unscaledValue();
        BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
        top = top.divide(common);
        bottom = bottom.divide(common);
        boolean ends = BigInteger.TEN.pow(bottom.bitLength()).mod(bottom).signum() == 0;
        return ends
                ? of(new BigDecimal(top).divide(new BigDecimal(bottom)))
                : new Exact(new BigDecimal(top), new BigDecimal(bottom));
    }
}
