package org.ratebook.office.closeofday.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.office.closeofday.CloseOfDayStep;
import org.ratebook.office.ledger.AccountChanges;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.payments.PaymentFollowUp;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.platform.tasks.ExceptionQueue;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Calls the listeners again for the payments and other changes on which they failed. */
@Component
@Order(1)
record FollowUpStep(
        Ledger ledger,
        AccountChanges changes,
        Payments payments,
        PaymentFollowUp followUp,
        FaultIsolation isolation,
        ExceptionQueue exceptions)
        implements CloseOfDayStep {

    @Override
    public String name() {
        return AccountChanges.JOB;
    }

    @Override
    public long close(LocalDate day, FaultIsolation.Batch batch) {
        List<ExceptionQueue.Entry> failed = new ArrayList<>();
        for (ExceptionQueue.Entry entry : batch.queued()) {
            isolation.apply(
                    name(), List.of(entry), ExceptionQueue.Entry::accountId, one -> retry(entry), (same, reason) -> {
                        exceptions.add(entry.accountId(), name(), entry.item(), entry.day(), reason);
                        failed.add(entry);
                    });
        }
        return (long) batch.queued().size() - failed.size();
    }

    private void retry(ExceptionQueue.Entry entry) {
        ledger.lock(List.of(entry.accountId()));
        if (entry.item().isEmpty()) {
            changes.changed(entry.accountId(), entry.day());
        } else {
            followUp.retry(entry.item(), payments::get);
            // In the same transaction, so that a crash cannot cause a listener to be called twice for the payment.
            exceptions.clear(entry);
        }
    }
}
