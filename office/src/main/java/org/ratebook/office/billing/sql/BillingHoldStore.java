package org.ratebook.office.billing.sql;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ratebook.office.accounts.AccountLocks.Billable;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.billing.rules.ChunkBiller;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.ExceptionQueue;
import org.springframework.stereotype.Component;

/** Remembers why each service was last set aside, and lists those of real runs in the exception queue. */
@Component
public record BillingHoldStore(SqlClient jdbc, Copy copy, ExceptionQueue exceptions) {
    /**
     * A service that was due and could not be billed.
     *
     * @param since the first day of the period that is held
     * @param forReview whether it is resolved in the read review queue
     */
    public record Held(long serviceId, LocalDate since, boolean forReview, String reason) {}

    /** Replaces the holds of these services. A preview leaves the holds of real runs alone. */
    public void replace(ChunkBiller.Job job, List<Billable> services, List<Held> held) {
        jdbc.sql("delete from bill_hold where service_id = any(:ids) and (previewed or not :preview)")
                .param("ids", services.stream().mapToLong(Billable::id).toArray())
                .param("preview", job.preview())
                .update();
        copy.into(
                "bill_hold (service_id, previewed, run_id, since, for_review, reason)",
                held,
                (hold, row) -> row.add(hold.serviceId())
                        .add(job.preview())
                        .add(job.runId())
                        .add(hold.since())
                        .add(hold.forReview())
                        .add(hold.reason()));
        if (!job.preview()) {
            Map<Long, String> reasons = held.stream().collect(Collectors.toMap(Held::serviceId, Held::reason));
            List<ExceptionQueue.Failed> failed = new ArrayList<>();
            List<String> cleared = new ArrayList<>();
            for (Billable service : services) {
                String item = Long.toString(service.id());
                String reason = reasons.get(service.id());
                if (reason == null) {
                    cleared.add(item);
                } else {
                    failed.add(new ExceptionQueue.Failed(service.accountId(), item, reason));
                }
            }
            exceptions.add(BillRuns.JOB, job.request().on(), failed);
            exceptions.clear(BillRuns.JOB, cleared);
        }
    }

    public void release(long serviceId) {
        jdbc.update("delete from bill_hold where service_id = ?", serviceId);
    }
}
