package org.ratebook.engine.rating;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.ratebook.engine.Internal;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.Supported;

/**
 * From local midnight of {@code from} to local midnight of {@code to}.
 *
 * @param opening whether it is a service's first bill
 * @param closing whether it is its last
 */
@Supported
public record BillingPeriod(LocalDate from, LocalDate to, boolean opening, boolean closing) {
    /** Ten years: longer than any back-bill, and a bound on the work that one request can ask for. */
    private static final int MOST_DAYS = 3660;

    @Supported
    public BillingPeriod {
        if (!to.isAfter(from)) {
            throw new Refusal(
                    "the period from " + from + " to " + to + " has no days",
                    "It must end on a later day than it begins.");
        }
        if (ChronoUnit.DAYS.between(from, to) > MOST_DAYS) {
            throw new Refusal("the period from " + from + " to " + to + " is over ten years long", "Check the dates.");
        }
    }

    public static BillingPeriod regular(LocalDate from, LocalDate to) {
        return new BillingPeriod(from, to, false, false);
    }

    /** One of the months that lead up to this period: 1 is the month that ends where it begins. */
    @Internal
    public BillingPeriod earlier(int monthsAgo) {
        return regular(from.minusMonths(monthsAgo), from.minusMonths(monthsAgo - 1L));
    }

    public int days() {
        return (int) ChronoUnit.DAYS.between(from, to);
    }
}
