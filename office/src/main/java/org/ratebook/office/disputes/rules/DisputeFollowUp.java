package org.ratebook.office.disputes.rules;

import java.time.LocalDate;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.closeofday.CloseOfDayQueue;
import org.ratebook.office.disputes.Dispute;
import org.ratebook.office.disputes.files.DisputeLetters;
import org.ratebook.office.disputes.sql.DisputeStore;
import org.springframework.stereotype.Component;

/**
 * Runs after every step of a dispute: adjusts the trust, queues the account for close of day, logs the change and sends
 * the letter.
 */
@Component
public record DisputeFollowUp(
        DisputeStore store, DisputeEscrow escrow, CloseOfDayQueue queue, Accounts accounts, DisputeLetters letters) {

    /** Returns the updated dispute. */
    public Dispute afterStep(long id, LocalDate on, String change) {
        Dispute dispute = store.get(id);
        escrow.settle(dispute, on);
        queue.recalculateFrom(dispute.accountId(), on);
        accounts.log(dispute.accountId(), "Dispute " + id + ": " + change);
        if (dispute.round().ending() == null) {
            letters.send(dispute);
        }
        return store.get(id);
    }
}
