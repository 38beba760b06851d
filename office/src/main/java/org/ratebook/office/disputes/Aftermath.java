package org.ratebook.office.disputes;

import java.time.LocalDate;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.standing.Watchlist;
import org.springframework.stereotype.Component;

/** What follows every step of a dispute: the trust, the shut-off watch, the change log and the customer's letter. */
@Component
class Aftermath {
    private final DisputeFiles files;
    private final Trust trust;
    private final Watchlist watchlist;
    private final Accounts accounts;
    private final DisputeLetters letters;

    Aftermath(DisputeFiles files, Trust trust, Watchlist watchlist, Accounts accounts, DisputeLetters letters) {
        this.files = files;
        this.trust = trust;
        this.watchlist = watchlist;
        this.accounts = accounts;
        this.letters = letters;
    }

    /** Gives the dispute as it now stands. */
    Dispute of(long id, LocalDate on, String change) {
        Dispute dispute = files.get(id);
        trust.settle(dispute, on);
        watchlist.lookAgain(dispute.accountId(), on);
        accounts.log(dispute.accountId(), "Dispute " + id + ": " + change);
        if (dispute.round().ending() == null) {
            letters.send(dispute);
        }
        return files.get(id);
    }
}
