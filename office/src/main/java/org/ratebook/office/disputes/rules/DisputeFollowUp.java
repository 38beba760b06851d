package org.ratebook.office.disputes.rules;

import java.time.LocalDate;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.closeofday.CloseOfDayQueue;
import org.ratebook.office.disputes.Dispute;
import org.ratebook.office.disputes.DisputeQueries;
import org.ratebook.office.disputes.files.DisputeLetters;
import org.springframework.stereotype.Component;

/** What follows every step of a dispute: the trust, the shut-off watch, the change log and the customer's letter. */
@Component
public record DisputeFollowUp(
        DisputeQueries files, DisputeEscrow escrow, CloseOfDayQueue queue, Accounts accounts, DisputeLetters letters) {

    /** Gives the dispute as it now stands. */
    public Dispute of(long id, LocalDate on, String change) {
        Dispute dispute = files.get(id);
        escrow.settle(dispute, on);
        queue.lookAgain(dispute.accountId(), on);
        accounts.log(dispute.accountId(), "Dispute " + id + ": " + change);
        if (dispute.round().ending() == null) {
            letters.send(dispute);
        }
        return files.get(id);
    }
}
