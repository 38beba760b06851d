package org.ratebook.office.bankdebit;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.formats.nacha.DebitFile;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.standing.Standing;

/**
 * A bill that is ready to be debited.
 *
 * @param most the customer's limit on one debit
 * @param obstacle why it is left out of the file all the same; null when nothing is in the way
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
    DueDebit given(Standing standing) {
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
                amount,
                most,
                obstacleIn(standing));
    }

    private @Nullable String obstacleIn(Standing standing) {
        String key = Bill.ledgerKey(billId);
        if (standing.disputes().stream().anyMatch(dispute -> dispute.bill().equals(key))) {
            return "It is in dispute.";
        }
        if (standing.extensions().stream()
                        .anyMatch(extension -> extension.bills().contains(key))
                || standing.plans().stream().anyMatch(plan -> plan.bills().contains(key))) {
            return "The customer was given longer to pay it.";
        }
        Money limit = Objects.requireNonNullElse(most, DebitFile.LARGEST_DEBIT);
        return amount.cents() > limit.cents() ? "It is over the limit of " + Show.money(limit) + "." : null;
    }
}
