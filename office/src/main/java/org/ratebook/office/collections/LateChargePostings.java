package org.ratebook.office.collections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.LateChargeReview;
import org.ratebook.office.ledger.Ledger;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Posts the late charges that the engine finds missing, and takes back those that it finds in excess. */
@Component
class LateChargePostings {

    private final JdbcClient jdbc;
    private final Ledger ledger;
    private final Charges charges;

    LateChargePostings(JdbcClient jdbc, Ledger ledger, Charges charges) {
        this.jdbc = jdbc;
        this.ledger = ledger;
        this.charges = charges;
    }

    /** @param reviews by account */
    void post(Map<Long, LateChargeReview> reviews, Counts counts) {
        List<Charges.Draft> missing = new ArrayList<>();
        reviews.forEach((accountId, review) -> {
            for (Event.Charge charge : review.reversed()) {
                ledger.reverse(
                        charge.entered(),
                        charge.date(),
                        "Late charge of " + charge.date()
                                + " taken back: it was worked out again on later information");
                jdbc.sql("update assessed_charge set replaced = true where entry_id = ?")
                        .param(charge.entered())
                        .update();
            }
            counts.add("Late charges reversed", review.reversed().size());
            review.missing().forEach(each -> missing.add(Charges.Draft.late(accountId, each)));
        });
        charges.post(missing);
        counts.add("Late charges", missing.size());
    }
}
