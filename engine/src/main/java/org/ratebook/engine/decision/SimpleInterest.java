package org.ratebook.engine.decision;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;

/** Interest by the day that is never compounded, over a year of 365 days in leap years too. */
public final class SimpleInterest {

    private static final int DAYS_A_YEAR = 365;
    private static final int PERCENT = 100;

    private SimpleInterest() {}

    /** The interest, not yet rounded. */
    public static Exact on(Money amount, Exact yearlyPercent, long days) {
        return amount.exact().times(yearlyPercent).times(Exact.of(days, (long) PERCENT * DAYS_A_YEAR));
    }

    /** The calculation in words. */
    public static String working(Money amount, Exact yearlyPercent, long days) {
        return amount.display() + " at " + yearlyPercent.display() + "% a year for " + days + " / " + DAYS_A_YEAR
                + " of a year = " + on(amount, yearlyPercent, days).display();
    }

    /** The interest from one day to another, to the cent; empty if it comes to nothing. */
    public static Optional<Assessment> assess(
            String id, String label, String clause, Money amount, Exact yearlyPercent, LocalDate from, LocalDate to) {
        long days = Math.max(0, ChronoUnit.DAYS.between(from, to));
        Money interest = on(amount, yearlyPercent, days).toMoney();
        return interest.signum() <= 0
                ? Optional.empty()
                : Optional.of(new Assessment(
                        id, label, interest, clause, false, List.of(working(amount, yearlyPercent, days))));
    }
}
