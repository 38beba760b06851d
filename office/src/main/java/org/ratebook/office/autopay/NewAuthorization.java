package org.ratebook.office.autopay;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.nacha.BankAccount;
import org.ratebook.formats.nacha.DebitFile;

/**
 * What a customer gives to set up autopay. The template {@code autopay/fields} asks for it.
 *
 * @param holder the name on the bank account
 * @param business whether the bank account is a business's, whatever the class of the utility account
 * @param most the largest debit allowed; a larger bill is left for the customer to pay
 * @param agreed whether the customer agreed to {@link AutopaySettings#wording}
 */
public record NewAuthorization(
        String holder,
        String routingNumber,
        String accountNumber,
        BankAccount.Kind kind,
        boolean business,
        @Nullable Money most,
        boolean agreed) {
    private static final int LONGEST_NAME = 100;

    /** @throws Refusal with every problem, each at its field */
    BankAccount checked() {
        List<Problem> problems = new ArrayList<>();
        if (holder.isBlank() || holder.length() > LONGEST_NAME) {
            problems.add(new Problem(
                    "holder", "That cannot be the name on a bank account.", "Use 1 to " + LONGEST_NAME + " letters."));
        }
        if (most != null && (most.signum() <= 0 || most.cents() > DebitFile.LARGEST_DEBIT.cents())) {
            problems.add(new Problem("most", "No debit could be of that size.", "Leave it empty for no limit."));
        }
        if (!agreed) {
            problems.add(new Problem(
                    "agreed", "Nothing is debited without the customer's agreement.", "Tick the box to give it."));
        }
        BankAccount numbers = null;
        try {
            numbers = new BankAccount(routingNumber, accountNumber, kind);
        } catch (Refusal refusal) {
            problems.addAll(refusal.problems());
        }
        Refusal.ifAny(problems);
        return Objects.requireNonNull(numbers);
    }

    @Override
    public String toString() {
        return "Authorization by " + holder;
    }
}
