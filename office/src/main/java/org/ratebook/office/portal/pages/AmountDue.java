package org.ratebook.office.portal.pages;

import static java.util.stream.Collectors.joining;

import org.ratebook.engine.Money;
import org.ratebook.engine.account.AccountPosition;
import org.ratebook.engine.account.OpenItem;
import org.ratebook.office.platform.web.Show;

/** What a customer owes on a day, in words. */
public record AmountDue(AccountPosition position) {
    public Money balance() {
        return position.balance();
    }

    public Money pastDue() {
        return position.pastDue();
    }

    public String advice() {
        Money balance = balance();
        String coming = position.comingDue().entrySet().stream()
                .map(sum -> sum.getValue().display() + " by " + Show.date(sum.getKey()))
                .collect(joining(" and "));
        if (pastDue().signum() > 0) {
            return (pastDue().equals(balance) ? "This is past due." : pastDue().display() + " of this is past due.")
                    + (coming.isEmpty() ? "" : " Please also pay " + coming + ".");
        }
        boolean agreed = position.items().stream().anyMatch(item -> item.terms() != OpenItem.Terms.AS_BILLED);
        if (!coming.isEmpty()) {
            return (agreed ? "As we agreed, please pay " : "Please pay ") + coming + ".";
        }
        if (balance.signum() <= 0) {
            return balance.isZero() ? "You are all paid up." : "This will go toward your next bill.";
        }
        return agreed ? "As we agreed, nothing is to pay now." : "This will be on your next bill.";
    }
}
