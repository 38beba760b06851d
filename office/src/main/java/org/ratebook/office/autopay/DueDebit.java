package org.ratebook.office.autopay;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.AccountPosition;
import org.ratebook.engine.account.OpenItem;
import org.ratebook.formats.nacha.DebitFile;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.platform.web.Show;

/**
 * A bill that is ready to be debited.
 *
 * @param most the customer's limit on one debit
 * @param obstacle why the bill is left out of the file; null if it can be debited
 */
public record DueDebit(
        long billId,
        @JsonIgnore long entryId,
        @JsonIgnore long accountId,
        String account,
        @JsonIgnore long authorizationId,
        String holder,
        DebitFile.EntryClass entryClass,
        String masked,
        LocalDate due,
        Money amount,
        @Nullable Money most,
        @Nullable String obstacle) {

    DueDebit withAmountDue(AccountPosition position) {
        String key = Bill.ledgerKey(billId);
        Money inPlan =
                position.unpaid(item -> item.charge().key().equals(key) && item.terms() == OpenItem.Terms.ON_PLAN);
        Money asked = inPlan.isZero() ? position.amountDueOnBill(key) : inPlan;
        return new DueDebit(
                billId,
                entryId,
                accountId,
                account,
                authorizationId,
                holder,
                entryClass,
                masked,
                due,
                asked,
                most,
                obstacle(position, key, asked));
    }

    private @Nullable String obstacle(AccountPosition position, String key, Money asked) {
        if (position.disputes().stream().anyMatch(dispute -> dispute.bill().equals(key))) {
            return "It is in dispute.";
        }
        if (position.items().stream()
                .anyMatch(item -> item.charge().key().equals(key)
                        && (item.terms() == OpenItem.Terms.ON_PLAN
                                || (item.terms() == OpenItem.Terms.EXTENDED && !item.isPastDue(position.day()))))) {
            return "The customer was given longer to pay it.";
        }
        Money limit = Objects.requireNonNullElse(most, DebitFile.LARGEST_DEBIT);
        return asked.cents() > limit.cents() ? "It is over the limit of " + Show.money(limit) + "." : null;
    }
}
