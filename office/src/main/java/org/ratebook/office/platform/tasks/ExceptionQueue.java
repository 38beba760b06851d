package org.ratebook.office.platform.tasks;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** The work that has failed for an account and waits to be tried again. Writes join the caller's transaction. */
@Component
public record ExceptionQueue(SqlClient jdbc, OfficeClock clock) {

    /**
     * @param item tells apart one job's entries for an account, such as its services; empty if it has only one
     * @param day the first business day for which the work is not done
     */
    public record Entry(
            long accountId,
            String job,
            String item,
            LocalDate day,
            String reason,
            int attempts,
            Instant firstSeen,
            Instant lastSeen) {}

    public record Failed(long accountId, String item, String reason) {}

    public void add(long accountId, String job, String item, LocalDate day, String reason) {
        add(job, day, List.of(new Failed(accountId, item, reason)));
    }

    /** Work that is here already keeps its earliest day. */
    public void add(String job, LocalDate day, List<Failed> failed) {
        jdbc.sql("""
                insert into account_exception as e
                select id, :job, item, :day, reason, 1, :now, :now
                from unnest(:ids::bigint[], :items::text[], :reasons::text[]) as failed (id, item, reason)
                on conflict (job, item, account_id) do update
                set day = least(e.day, excluded.day), reason = excluded.reason, attempts = e.attempts + 1,
                    last_seen = excluded.last_seen""")
                .param("job", job)
                .param("day", day)
                .param("now", clock.now())
                .param("ids", failed.stream().mapToLong(Failed::accountId).toArray())
                .param("items", failed.stream().map(Failed::item).toArray(String[]::new))
                .param("reasons", failed.stream().map(Failed::reason).toArray(String[]::new))
                .update();
    }

    /** Removes an entry, unless its work has failed again since it was read. */
    public void clear(Entry entry) {
        jdbc.sql("""
                delete from account_exception
                where job = :job and item = :item and account_id = :accountId and attempts = :attempts""").paramSource(entry).update();
    }

    public void clear(String job, List<String> items) {
        jdbc.update("delete from account_exception where job = ? and item = any(?)", job, items.toArray(String[]::new));
    }

    List<Entry> due(String job, LocalDate day) {
        return jdbc.list(
                Entry.class,
                "select * from account_exception where job = ? and day <= ? order by account_id, day, item",
                job,
                day);
    }

    public List<Entry> of(long accountId) {
        return jdbc.list(
                Entry.class, "select * from account_exception where account_id = ? order by day, job", accountId);
    }

    public Paged<Entry> list(List<String> exceptJobs, Paging paging) {
        return paging.fetch(jdbc.sql("""
                        select * from account_exception where job <> all(:except)
                        order by account_id, job, item limit :limit offset :offset""").param("except", exceptJobs.toArray(String[]::new)), Entry.class);
    }

    public long countAccounts(List<String> exceptJobs) {
        return jdbc.sql("select count(distinct account_id) from account_exception where job <> all(:except)")
                .param("except", exceptJobs.toArray(String[]::new))
                .query(Long.class)
                .single();
    }
}
