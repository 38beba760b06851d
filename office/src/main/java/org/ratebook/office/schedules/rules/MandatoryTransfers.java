package org.ratebook.office.schedules.rules;

import java.time.LocalDate;
import java.util.Map;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.rating.Rater;
import org.ratebook.engine.rating.ScheduleNeeds;
import org.ratebook.office.billing.BillPart;
import org.ratebook.office.billing.BilledUsage;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.schedules.ScheduleChanges;
import org.ratebook.office.schedules.TransferDecision;
import org.ratebook.office.schedules.sql.ScheduleStore;
import org.ratebook.office.tariffs.Edition;
import org.springframework.stereotype.Component;

/** Makes the transfers that a tariff orders, from the first unbilled day, to the first schedule that fits. */
@Component
record MandatoryTransfers(ScheduleStore store, ScheduleChanges changes, Bills bills, BilledUsage usage) {

    /** A service that needs a different meter stays in the queue, since its next bill could not be priced. */
    void make(long serviceId, Edition edition, LocalDate day) {
        store.mandatoryTransfer(serviceId, day)
                .filter(waiting -> meterSuffices(waiting, edition))
                .ifPresent(waiting -> changes.transfer(
                        waiting.id(), new TransferDecision(waiting.schedule(), waiting.since(), Map.of()), day));
    }

    /** The test is whether the last period can be priced on the new schedule. */
    private boolean meterSuffices(ScheduleStore.PendingTransfer waiting, Edition edition) {
        Long billId = waiting.billId();
        if (billId == null) {
            return !ScheduleNeeds.of(edition.book(), waiting.schedule()).needsIntervals();
        }
        BillPart last = bills.parts(billId).stream()
                .filter(part -> part.serviceId() == waiting.serviceId())
                .findFirst()
                .orElseThrow();
        try {
            Rater.prepare(
                            edition.book(),
                            waiting.schedule(),
                            last.period(),
                            last.basis().inputs(),
                            edition.values())
                    .rate(usage.of(bills.get(billId), last));
            return true;
        } catch (Refusal lacking) {
            return false;
        }
    }
}
