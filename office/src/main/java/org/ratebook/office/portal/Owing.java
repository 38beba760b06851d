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
 * @param nextDue the soonest due date that has not passed, if anything is waiting for it
 */
public record Owing(Money balance, Money pastDue, @Nullable LocalDate nextDue) {
    static Owing of(Money balance, List<OpenItem> unpaid, LocalDate today) {
        return new Owing(
                balance,
                unpaid.stream()
                        .filter(item -> item.pastDueOn(today))
                        .map(OpenItem::unpaid)
                        .reduce(Money.ZERO, Money::plus),
                unpaid.stream()
                        .flatMap(item -> Stream.ofNullable(item.due()))
                        .filter(due -> !due.isBefore(today))
                        .min(Comparator.naturalOrder())
                        .orElse(null));
    }

    public String advice() {
        if (balance.signum() <= 0) {
            return balance.isZero() ? "You are all paid up." : "This will go toward your next bill.";
        }
        if (pastDue.isZero()) {
            return nextDue == null ? "It is due with your next bill." : "Please pay by " + Show.date(nextDue) + ".";
        }
        return pastDue.equals(balance)
                ? "This is past due."
                : pastDue.display() + " of this is past due."
                        + (nextDue == null ? "" : " Your next due date is " + Show.date(nextDue) + ".");
    }
}
