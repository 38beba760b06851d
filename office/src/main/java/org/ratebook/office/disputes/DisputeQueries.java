package org.ratebook.office.disputes;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;

/** What other areas can read about disputes. */
public interface DisputeQueries {
    /** A charge that can be disputed. */
    record Charge(long entryId, @Nullable Long billId, LocalDate date, String description, Money amount) {}

    /**
     * A dispute with its rounds, approvals and balances on one day.
     *
     * @param stands the charge, less all that has been credited on it
     * @param withheld what the customer has not paid of it
     */
    record Details(
            Dispute dispute,
            DisputeStage stage,
            Money stands,
            Money withheld,
            List<DisputeRound> rounds,
            List<Approval> approvals) {
        public List<Approval> approvalsOf(DisputeRound round) {
            return approvals.stream()
                    .filter(approval -> approval.rung() == round.rung())
                    .toList();
        }
    }

    Dispute get(long id);

    Details details(long id, LocalDate day);

    /** Newest first. */
    Paged<Dispute> ofAccount(long accountId, Paging paging);

    /** The account's latest charges that can be disputed, newest first. */
    List<Charge> disputable(long accountId);

    /** What disputes have credited on a bill. */
    Money creditedOn(long billId);
}
