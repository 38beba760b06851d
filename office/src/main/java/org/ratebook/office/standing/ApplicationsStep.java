package org.ratebook.office.standing;

import java.time.LocalDate;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.PaymentApplications;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Records the applications of the credits that an office had before it kept them. After that it has nothing to do. */
@Component
@Order(0)
class ApplicationsStep implements CloseOfDayStep {

    private final PaymentApplications applications;
    private final Ledger ledger;
    private final EachApart eachApart;

    ApplicationsStep(PaymentApplications applications, Ledger ledger, EachApart eachApart) {
        this.applications = applications;
        this.ledger = ledger;
        this.eachApart = eachApart;
    }

    @Override
    public String name() {
        return "Record how earlier payments were applied";
    }

    @Override
    public long close(LocalDate day) {
        return eachApart.inSets(applications.unrecorded(), all -> all, accountIds -> {
            ledger.lock(accountIds);
            applications.recordAll(accountIds);
            return accountIds.size();
        });
    }
}
