package org.ratebook.office.schedules.rules;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.rating.Rater;
import org.ratebook.engine.rating.ScheduleNeeds;
import org.ratebook.office.billing.BillPart;
import org.ratebook.office.billing.BilledUsage;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.schedules.ScheduleChanges;
import org.ratebook.office.schedules.TransferDecision;
import org.ratebook.office.tariffs.Edition;
import org.springframework.stereotype.Component;

/** Makes the transfers that a tariff orders, from the first unbilled day, to the first schedule that fits. */
@Component
record MandatoryTransfers(SqlClient jdbc, ScheduleChanges changes, Bills bills, BilledUsage usage) {

    /** @param billId the service's last bill; null if the former system made them all */
    record Waiting(
            long id,
            long serviceId,
            String schedule,
            LocalDate since,
            @Nullable Long billId) {}

    /** One that needs another meter stays in the queue, since its next bill could not be priced. */
    void make(long serviceId, Edition edition, LocalDate day) {
        jdbc.find(Waiting.class, """
                select c.id, c.service_id, c.choices[1] as schedule,
                       greatest(s.billed_through, (select max(since) from accounts_terms where service_id = s.id)) as since,
                       (select b.id from billing_period p join billing_standing_bill b on b.id = p.bill_id
                        where p.service_id = s.id and p.to_date = s.billed_through) as bill_id
                from schedule_change c join accounts_service s on s.id = c.service_id
                where c.service_id = ? and c.status = 'waiting' and c.mandatory and c.raised_on <= ?""", serviceId, day)
                .filter(waiting -> meterServes(waiting, edition))
                .ifPresent(waiting -> changes.transfer(
                        waiting.id(), new TransferDecision(waiting.schedule(), waiting.since(), Map.of()), day));
    }

    /** The test is whether the last period can be priced on the new schedule. */
    private boolean meterServes(Waiting waiting, Edition edition) {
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
