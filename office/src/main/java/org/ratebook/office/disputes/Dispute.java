package org.ratebook.office.disputes;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * A dispute of one charge, with its latest round of review.
 *
 * @param account the account's number
 * @param key the charge's key in the ledger
 * @param billId null when the charge is not a bill
 * @param askBy the last day to raise it, where the book sets one
 * @param unableSince when the customer reported being unable to pay it
 * @param round the latest
 */
public record Dispute(
        long id,
        @JsonIgnore long accountId,
        String account,
        String name,
        long entryId,
        @JsonIgnore String key,
        @Nullable Long billId,
        String subject,
        Money billed,
        String book,
        LocalDate receivedOn,
        LocalDate raisedOn,
        @Nullable LocalDate askBy,
        @Nullable LocalDate unableSince,
        Money inTrust,
        DisputeRound round) {

    /** A late dispute is still reviewed, but has only the protection that does not depend on being in time. */
    public boolean late() {
        return askBy != null && raisedOn.isAfter(askBy);
    }

    public DisputeStage stageOn(LocalDate day) {
        return round.stageOn(day);
    }

    /** The key of one of the ledger entries that a round makes. */
    public String entryKey(int rung, String what) {
        return "dispute:" + id + ":" + what + ":" + rung;
    }
}
