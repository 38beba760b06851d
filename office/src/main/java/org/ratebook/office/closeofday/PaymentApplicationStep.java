package org.ratebook.office.closeofday;

import java.time.LocalDate;
import org.ratebook.office.ledger.AccountChanges;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.PaymentApplications;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Records the applications of the credits that an office had before it kept them. After that it has nothing to do. */
@Component
@Order(0)
record PaymentApplicationStep(PaymentApplications applications, Ledger ledger, AccountChanges changes)
        implements CloseOfDayStep {

    @Override
    public String name() {
        return "Record how earlier payments were applied";
    }

    @Override
    public long close(LocalDate day, FaultIsolation.Batch batch) {
        return batch.inSets(applications.unrecorded(), accountIds -> {
            ledger.lock(accountIds);
            applications.recordAll(accountIds);
            // A credit that was left behind by a debt which had moved now follows it.
            accountIds.forEach(id -> changes.changed(id, day));
            return accountIds.size();
        });
    }
}
