package org.ratebook.engine;

import java.math.BigDecimal;
import java.util.Locale;

/** An amount in whole cents. Arithmetic that would overflow throws instead of wrapping. */
@Supported
public record Money(long cents) implements Comparable<Money> {
    public static final Money ZERO = new Money(0);

    /**
     * The amount as written, which is never rounded: {@link Exact#toMoney()} is the one place that rounds.
     *
     * @throws Refusal if it holds a fraction of a cent or is too large to count
     */
    public static Money of(BigDecimal amount) {
        try {
            return new Money(amount.movePointRight(2).longValueExact());
        } catch (ArithmeticException notCents) {
            throw new Refusal(amount + " is not an amount in dollars and whole cents", "Write it like 12.50.");
        }
    }

    /** Reads a plain decimal such as {@code -12.50}. */
    public static Money of(String amount) {
        return of(Exact.decimal(amount));
    }

    public Money plus(Money other) {
        return new Money(Math.addExact(cents, other.cents));
    }

    public Money minus(Money other) {
        return new Money(Math.subtractExact(cents, other.cents));
    }

    public Money negated() {
        return new Money(Math.negateExact(cents));
    }

    public Money abs() {
        return cents < 0 ? negated() : this;
    }

    public Money min(Money other) {
        return cents <= other.cents ? this : other;
    }

    public Money max(Money other) {
        return cents >= other.cents ? this : other;
    }

    public int signum() {
        return Long.signum(cents);
    }

    public boolean isZero() {
        return cents == 0;
    }

    public BigDecimal toBigDecimal() {
        return BigDecimal.valueOf(cents, 2);
    }

    public Exact exact() {
        return Exact.of(toBigDecimal());
    }

    /** For people: {@code $1,234.50} or {@code -$3.00}. */
    public String display() {
        return String.format(
                Locale.US, "%s$%,.2f", cents < 0 ? "-" : "", toBigDecimal().abs());
    }

    @Override
    public int compareTo(Money other) {
        return Long.compare(cents, other.cents);
    }

    /** For files: {@code 1234.50}. */
    @Override
    public String toString() {
        return toBigDecimal().toPlainString();
    }
}
