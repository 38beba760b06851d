package org.ratebook.office.metering.sql;

import static org.ratebook.office.metering.sql.ArrayParameters.ids;
import static org.ratebook.office.metering.sql.ArrayParameters.texts;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.metering.Read;
import org.ratebook.office.metering.ReadReview;
import org.ratebook.office.metering.ReviewReason;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** The table behind the review queue. {@code ReadReviews} holds what a reviewer can do. */
@Component
public record ReviewStore(SqlClient jdbc, ActingUser user) {
    private static final String SELECT = """
            select r.*, s.account, s.name, m.meter
            from review r join accounts_service_address s using (service_id) join accounts_meter m using (meter_id)
            """;

    public record Entry(
            long serviceId, long meterId, LocalDate day, ReviewReason concern, String detail, boolean holdsBill) {}

    public ReadReview get(long id) {
        return jdbc.find(ReadReview.class, SELECT + "where r.id = ?", id)
                .orElseThrow(() -> new NotFound("Review " + id));
    }

    /** Oldest first. */
    public Paged<ReadReview> waiting(@Nullable ReviewReason concern, Paging paging) {
        return paging.fetch(
                jdbc.sql(
                                SELECT
                                        + "where r.outcome is null and (:concern = '' or r.concern = :concern) order by r.day, r.id limit :limit offset :offset")
                        .param("concern", concern == null ? "" : Words.of(concern)),
                ReadReview.class);
    }

    public long countWaiting() {
        return jdbc.one(Long.class, "select count(*) from review where outcome is null");
    }

    /** Newest first, settled or not. */
    public List<ReadReview> ofAccount(long accountId, int limit) {
        return jdbc.list(
                ReadReview.class,
                SELECT + "where s.account_id = ? order by r.day desc, r.id desc limit ?",
                accountId,
                limit);
    }

    /** Adds entries. One that recurs is reopened, except a missing read that a reviewer waived. */
    public void add(List<Entry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        jdbc.sql("""
                insert into review (service_id, meter_id, day, concern, detail, holds_bill)
                select distinct on (meter_id, day, concern) *
                from unnest(:services, :meters::bigint[], cast(:days as date[]), :concerns::text[], :details::text[], cast(:holds as boolean[]))
                    n (service_id, meter_id, day, concern)
                on conflict (meter_id, day, concern) do update
                set detail = excluded.detail, holds_bill = excluded.holds_bill, outcome = null, settled_by = null
                where (review.concern, review.outcome) is distinct from ('missing', 'accepted')
                """)
                .param("services", ids(entries, Entry::serviceId))
                .param("meters", ids(entries, Entry::meterId))
                .param("days", texts(entries, Entry::day))
                .param("concerns", texts(entries, entry -> Words.of(entry.concern())))
                .param("details", texts(entries, Entry::detail))
                .param("holds", texts(entries, Entry::holdsBill))
                .update();
    }

    public void settle(long id, ReadReview.Outcome outcome) {
        jdbc.update("update review set outcome = ?, settled_by = ? where id = ?", outcome, user.name(), id);
    }

    /** Settles the open entries that these reads answer: those of the same days, and nearby missing reads. */
    public void settleBy(Collection<Read> reads) {
        if (reads.isEmpty()) {
            return;
        }
        jdbc.sql("""
                update review r set outcome = n.outcome, settled_by = :user
                from unnest(:meters, cast(:days as date[]), :outcomes::text[], cast(:regular as boolean[])) n (meter_id, day, outcome, regular)
                where r.meter_id = n.meter_id and r.meter_id = any(:meters) and r.outcome is null and r.concern <> 'gap'
                    and (r.day = n.day or (r.concern = 'missing' and n.regular and r.day < n.day + 15))
                """)
                .param("user", user.name())
                .param("meters", ids(reads, Read::meterId))
                .param("days", texts(reads, Read::date))
                .param(
                        "outcomes",
                        texts(
                                reads,
                                read -> Words.of(
                                        read.actual() ? ReadReview.Outcome.CORRECTED : ReadReview.Outcome.ESTIMATED)))
                .param("regular", texts(reads, Read::endsPeriod))
                .update();
    }

    /** Drops these services' open holds on periods that have now been billed. */
    public void dropBilled(Collection<Long> serviceIds) {
        jdbc.sql("""
                delete from review r where service_id = any(:ids) and outcome is null and holds_bill
                    and day <= (select billed_through from accounts_service where id = r.service_id)
                """).param("ids", ids(serviceIds, Long::longValue)).update();
    }

    public void dropWaiting(long meterId, LocalDate day) {
        jdbc.update("delete from review where meter_id = ? and day = ? and outcome is null", meterId, day);
    }

    public record Awaited(long serviceId, LocalDate day) {}

    /** Drops the open gaps and missing reads of these meters, and returns them. */
    public List<Awaited> dropAwaited(Collection<String> meters) {
        return jdbc.sql("""
                delete from review where outcome is null and concern in ('gap', 'missing')
                    and meter_id in (select meter_id from accounts_meter where meter = any(:meters))
                returning service_id, day
                """)
                .param("meters", meters.toArray(String[]::new))
                .query(Awaited.class)
                .list();
    }

    /** The services with unbilled days before {@code on}, in one cycle or, with null, in all. */
    public List<Long> servicesToCheck(@Nullable Integer cycle, LocalDate on) {
        return jdbc.sql("""
                select id from accounts_service where (:cycle = 0 or cycle = :cycle)
                    and billed_through < least(cast(:on as date), stops_on) order by id
                """)
                .param("cycle", cycle == null ? 0 : cycle)
                .param("on", on)
                .query((row, index) -> row.getLong(1))
                .list();
    }
}
