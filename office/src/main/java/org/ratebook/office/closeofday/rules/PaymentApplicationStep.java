package org.ratebook.office.closeofday.rules;

import java.time.LocalDate;
import org.ratebook.office.closeofday.CloseOfDayStep;
import org.ratebook.office.ledger.AccountChanges;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.PaymentApplications;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Backfills payment applications for credits that were posted before the office stored them. It then has nothing to do.
 */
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
            // Lets a credit on an account whose debt was transferred follow that debt.
            accountIds.forEach(id -> changes.changed(id, day));
            return accountIds.size();
        });
    }
}
