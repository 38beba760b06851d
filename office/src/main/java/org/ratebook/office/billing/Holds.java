package org.ratebook.office.billing;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.platform.database.Copy;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Remembers why each service was last set aside. */
@Component
class Holds {
    private final JdbcClient jdbc;
    private final Copy copy;

    Holds(JdbcClient jdbc, Copy copy) {
        this.jdbc = jdbc;
        this.copy = copy;
    }

    /**
     * A service that was due and could not be billed.
     *
     * @param since the first day of the period that is held
     * @param forReview whether the review queue is the place to settle it
     */
    record Held(long serviceId, LocalDate since, boolean forReview, String reason) {}

    /** Forgets what was known of these services, except that a preview leaves the reasons of real runs alone. */
    void replace(ChunkBiller.Job job, long[] serviceIds, List<Held> held) {
        jdbc.sql("delete from bill_hold where service_id = any(:ids) and (previewed or not :preview)")
                .param("ids", serviceIds)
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
    }
}
