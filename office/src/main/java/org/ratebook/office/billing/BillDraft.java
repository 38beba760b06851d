package org.ratebook.office.billing;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Account;

/**
 * A bill that is priced but not yet issued. It is for one account, from one utility, and has one part a service.
 *
 * @param id its number; zero in a preview
 */
public record BillDraft(long id, Account account, LocalDate presented, LocalDate due, List<BillPart> parts) {
    /** The new charges. */
    public Money total() {
        return parts.stream().map(BillPart::total).reduce(Money.ZERO, Money::plus);
    }

    public BillDraft numbered(long number) {
        return new BillDraft(number, account, presented, due, parts);
    }
}
