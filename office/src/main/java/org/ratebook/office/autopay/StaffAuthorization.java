package org.ratebook.office.autopay;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.nacha.BankAccount;
import org.ratebook.office.accounts.Account;

/**
 * An authorization that staff enter from a customer's signed form.
 *
 * @param evidence where the form is filed
 */
public record StaffAuthorization(
        String holder,
        String routingNumber,
        String accountNumber,
        BankAccount.Kind kind,
        boolean business,
        @Nullable Money most,
        boolean agreed,
        LocalDate givenOn,
        String evidence) {
    public Authorization recordFor(Account account, Authorizations authorizations, LocalDate today) {
        if (givenOn.isAfter(today)) {
            throw new Refusal(
                    new Problem("givenOn", "That day has not come.", "Give the day on which the customer signed."));
        }
        return authorizations.record(
                account,
                new NewAuthorization(holder, routingNumber, accountNumber, kind, business, most, agreed),
                evidence,
                givenOn);
    }

    @Override
    public String toString() {
        return "Authorization by " + holder;
    }
}
