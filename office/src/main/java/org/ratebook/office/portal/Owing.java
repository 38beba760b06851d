package org.ratebook.office.portal;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.OpenItem;
import org.ratebook.office.platform.web.Show;

/**
 * What a customer owes on a day.
 *
 * @param payable the balance without what a plan or budget billing puts off
 * @param pastDue what is late and under no agreement
 * @param nextDue the soonest due date that has not passed, if anything is waiting for it
 */
public record Owing(
        Money balance,
        Money payable,
        Money pastDue,
        @Nullable LocalDate nextDue) {
    static @Nullable LocalDate nextDue(List<OpenItem> unpaid, LocalDate today) {
        return unpaid.stream()
                .flatMap(item -> Stream.ofNullable(item.due()))
                .filter(due -> !due.isBefore(today))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    public String advice() {
        if (pastDue.signum() > 0) {
            return pastDue.equals(balance)
                    ? "This is past due."
                    : pastDue.display() + " of this is past due."
                            + (nextDue == null ? "" : " Your next due date is " + Show.date(nextDue) + ".");
        }
        if (!payable.equals(balance.max(Money.ZERO))) {
            return payable.isZero()
                    ? "As we agreed, nothing is to pay now."
                    : "As we agreed, the amount to pay next is " + payable.display() + ".";
        }
        if (balance.signum() <= 0) {
            return balance.isZero() ? "You are all paid up." : "This will go toward your next bill.";
        }
        return nextDue == null ? "Nothing is past due." : "Your next due date is " + Show.date(nextDue) + ".";
    }
}
