package org.ratebook.office.payments.rules;

import java.util.List;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;

/** An account number that was typed or sent is input, so a wrong one is a refusal, not a missing page. */
public final class PayerLookup {
    private PayerLookup() {}

    public static Account named(String number, Accounts accounts) {
        return accounts.find(number)
                .orElseThrow(() -> new Refusal(List.of(new Problem(
                        "account", "There is no account " + number + ".", "Check the number and its leading zeros."))));
    }
}
