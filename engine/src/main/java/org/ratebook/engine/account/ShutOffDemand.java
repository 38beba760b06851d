package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Paragraph;

/**
 * The payment that prevents a shut-off of some services.
 *
 * @param payBy the last day that the customer was given, which may have passed
 * @param notice the id of the newest notice that named it; null where the book allows a shut-off without one
 */
public record ShutOffDemand(
        Set<Long> services,
        Money amount,
        LocalDate payBy,
        @Nullable Long notice) {

    /** The wording shared by bills, reminders, the portal and the account page. */
    public String says(LocalDate day) {
        return payBy.isBefore(day)
                ? "The time that we gave has run out. To prevent a shut-off, pay " + amount.display() + " now."
                : "To prevent a shut-off, pay " + amount.display() + " by " + Paragraph.spell(payBy) + ".";
    }
}
