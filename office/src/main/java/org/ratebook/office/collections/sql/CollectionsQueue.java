package org.ratebook.office.collections.sql;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.closeofday.ReopenedAccounts;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.Chunk;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/**
 * Stores the day on which close of day must next process each account, so that a close reads only the accounts that
 * changed.
 */
@Component
public record CollectionsQueue(SqlClient jdbc) implements ReopenedAccounts {
    /**
     * An account's state after a day is closed.
     *
     * @param nextDay when the passing of time alone may next change something
     */
    public record NextReview(
            long accountId,
            @Nullable LocalDate nextDay,
            boolean overdue,
            @Nullable LocalDate notBefore) {}

    /** The accounts that are queued for the earliest day. */
    public record DueAccounts(LocalDate day, List<Long> accounts) {}

    /** Queues the accounts that are affected by this day's entries or by yesterday's due dates. */
    public void enqueue(LocalDate day, boolean firstEver) {
        jdbc.sql("""
                insert into watched_account as w (account_id, next_day)
                select account_id, min(day) from (
                    select e.account_id, :day::date as day
                    from ledger_posted_entry e join ledger_account_balance b using (account_id)
                    where e.due between :earliest and :yesterday and b.balance > coalesce((
                        select sum(later.amount) from ledger_posted_entry later
                        where later.account_id = e.account_id and later.date >= :day), 0)
                    union all
                    select e.account_id, coalesce((select o.date from ledger_posted_entry o where o.id = e.reverses), e.date)
                    from ledger_posted_entry e left join watched_account known using (account_id)
                    where e.date = :day and e.account_id is not null
                      and (e.reverses is not null or e.due < :day or known.account_id is not null)
                ) called
                group by account_id order by account_id
                on conflict (account_id) do update set next_day = least(w.next_day, excluded.next_day)""")
                .param("day", day)
                .param("yesterday", day.minusDays(1))
                .param("earliest", firstEver ? LocalDate.of(1, 1, 1) : day.minusDays(1))
                .update();
    }

    public Optional<DueAccounts> next(LocalDate last) {
        return jdbc.find(DueAccounts.class, """
                select next_day as day, array_agg(account_id order by account_id) as accounts from watched_account
                where not set_aside
                  and next_day = (select min(next_day) from watched_account where not set_aside and next_day <= ?)
                group by next_day""", last);
    }

    public List<Long> waiting(LocalDate day, Chunk chunk) {
        return jdbc.list(Long.class, """
                select account_id from watched_account
                where account_id >= ? and account_id < ? and next_day = ? and not set_aside order by account_id""", chunk.first(), chunk.end(), day);
    }

    /** The locked accounts that are still queued for this day, and have not been moved to an earlier one meanwhile. */
    public List<Long> stillDue(LocalDate day, List<Long> accountIds) {
        return jdbc.sql("select account_id from watched_account where account_id = any(:ids) and next_day = :day")
                .param("ids", SqlIds.of(accountIds))
                .param("day", day)
                .query((row, index) -> row.getLong(1))
                .list();
    }

    public void reschedule(List<NextReview> reviews, LocalDate day) {
        jdbc.sql("""
                update watched_account w
                set overdue = o.overdue, not_before = o.not_before, next_day = least(
                    o.next_day,
                    (select min(c.day) from closeofday_change c where c.account_id = o.id and c.day > :day))
                from unnest(:ids::bigint[], :nextDays::date[], :overdue::boolean[], :notBefore::date[])
                    as o (id, next_day, overdue, not_before)
                where w.account_id = o.id and w.account_id = any(:ids)""")
                .param("day", day)
                .param("ids", reviews.stream().mapToLong(NextReview::accountId).toArray())
                .param("nextDays", reviews.stream().map(NextReview::nextDay).toArray(LocalDate[]::new))
                .param(
                        "overdue",
                        reviews.stream()
                                .map(review -> String.valueOf(review.overdue()))
                                .toArray(String[]::new))
                .param("notBefore", reviews.stream().map(NextReview::notBefore).toArray(LocalDate[]::new))
                .update();
    }

    /** The accounts that have a shut-off notice, or may have been given one since they were last processed. */
    public List<Long> underNotice(Collection<Long> accountIds) {
        return jdbc.list(Long.class, """
                        select account_id from watched_account w
                        where account_id = any(?) and (not_before is not null or overdue and next_day is not null)""", SqlIds.of(accountIds));
    }

    /**
     * For each account, a day before which its credit record has no mark: the first on which it was late, or the first
     * that is not closed. A closing bill is a mark too.
     */
    public Map<Long, LocalDate> firstMarks(long[] accountIds, LocalDate day) {
        Map<Long, LocalDate> days = new HashMap<>();
        jdbc.sql("""
                        select id, least(:day, (select first_day from watched_account where account_id = wanted.id),
                                         (select min(stops_on) from accounts_service where account_id = wanted.id),
                                         coalesce((select max(day) from business_day where closed), '0001-01-01'))
                        from unnest(:ids::bigint[]) as wanted (id)""").param("ids", accountIds).param("day", day).query((RowCallbackHandler)
                row -> days.put(row.getLong(1), row.getObject(2, LocalDate.class)));
        return days;
    }

    /** Adds accounts with no day to process, so that a later back-dated entry will queue them. */
    public void track(Collection<Long> accountIds) {
        jdbc.update("""
                insert into watched_account (account_id) select unnest(?::bigint[])
                on conflict do nothing""", SqlIds.of(accountIds));
    }

    /** Leaves an account out of the rest of this close, and returns the day for which it is queued. */
    public Optional<LocalDate> setAside(long accountId) {
        return jdbc.find(LocalDate.class, """
                update watched_account set set_aside = true
                where account_id = ? returning next_day""", accountId);
    }

    public void clearSetAside() {
        jdbc.update("update watched_account set set_aside = false where set_aside");
    }

    @Override
    public void reopen(long accountId, LocalDate from) {
        jdbc.update("""
                insert into watched_account as w (account_id, next_day) values (?, ?)
                on conflict (account_id) do update set next_day = least(w.next_day, excluded.next_day)
                """, accountId, from);
    }

    /** Lets the current transaction commit before it has reached the disk. */
    public void commitWithoutWaiting() {
        jdbc.update("set local synchronous_commit = off");
    }
}
