package org.ratebook.office.collections.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.LateChargeRecalculation;
import org.ratebook.office.collections.AssessedCharges;
import org.ratebook.office.collections.sql.AssessedChargeStore;
import org.ratebook.office.ledger.Ledger;
import org.springframework.stereotype.Component;

/** Posts the late charges that the engine finds missing, and reverses those that it finds in excess. */
@Component
record LateChargePostings(AssessedChargeStore store, Ledger ledger, AssessedCharges charges) {

    /** @param reviews by account */
    void post(Map<Long, LateChargeRecalculation> reviews, CloseOfDayCounts counts) {
        List<AssessedCharges.Draft> missing = new ArrayList<>();
        reviews.forEach((accountId, review) -> {
            for (Event.Charge charge : review.reversed()) {
                ledger.reverse(
                        charge.entered(),
                        charge.date(),
                        "Late charge of " + charge.date()
                                + " taken back: it was worked out again on later information");
                store.markReplaced(charge.entered());
            }
            counts.add("Late charges reversed", review.reversed().size());
            review.missing().forEach(each -> missing.add(AssessedCharges.Draft.late(accountId, each)));
        });
        charges.post(missing);
        counts.add("Late charges", missing.size());
    }
}
