package org.ratebook.office.collections.sql;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ratebook.engine.account.DelinquencySnapshot;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Summarizes many accounts' bills and ledger entries at once. */
@Component
public record DelinquencyQueries(SqlClient jdbc) {
    /** Each account's average monthly bill and last residential bill, among its bills since its own date. */
    public Map<Long, DelinquencySnapshot.Customer> customers(Map<Long, LocalDate> since, LocalDate day) {
        record Row(long id, DelinquencySnapshot.Customer customer) {}
        return jdbc
                .sql("""
                        select wanted.id, coalesce(round(b.total / nullif(b.periods, 0), 2), 0) as monthly_bill, b.billed_as_home_on
                        from unnest(:ids::bigint[], :since::date[]) as wanted (id, since) cross join lateral (
                            select sum(total) filter (where presented > :yearAgo) as total,
                                   count(distinct (select max(to_date) from billing_period where bill_id = billed.id))
                                       filter (where presented > :yearAgo) as periods,
                                   max(presented) filter (where account_class = 'residential') as billed_as_home_on
                            from billing_standing_bill billed where account_id = wanted.id and presented between since and :day) b""")
                .param("ids", SqlIds.of(since.keySet()))
                .param("since", since.values().toArray(LocalDate[]::new))
                .param("day", day)
                .param("yearAgo", day.minusYears(1))
                .query(Row.class)
                .list()
                .stream()
                .collect(toMap(Row::id, Row::customer));
    }

    /**
     * Filters out the many accounts that had nothing past due since their last bill. Entries that were a year old by
     * then count only through the balance, so a long history is not read.
     */
    public List<Long> lateSinceLastBill(long[] accountIds, LocalDate day) {
        return jdbc.sql("""
                        select account_id from unnest(:ids::bigint[]) as asked (account_id)
                        cross join lateral (
                            select presented as previous from billing_standing_bill
                            where account_id = asked.account_id and presented < :day order by presented desc limit 1) last_bill
                        cross join lateral (
                            select sum(total) as billed from billing_standing_bill where account_id = asked.account_id and presented = previous) that_day
                        where ledger_balance_on(account_id, previous) > billed or (
                            select bool_or(e.reverses is not null and e.date > previous
                                or case when e.due < :day and greatest(e.due, e.date) >= previous
                                        then ledger_balance_on(e.account_id, greatest(e.due, e.date)) > 0 end)
                            from ledger_posted_entry e where e.account_id = asked.account_id and e.date > previous - 366)""")
                .param("ids", accountIds)
                .param("day", day)
                .query((row, index) -> row.getLong(1))
                .list();
    }

    /** For each account, text that changes whenever its credit record may have. */
    public Map<Long, String> revisions(long[] accountIds, LocalDate day) {
        return jdbc
                .sql("""
                        select a.id, row(
                            (select row(count(*), count(*) filter (where due < :day)) from ledger_posted_entry
                             where account_id = a.id and date between :recent and :day),
                            (select row(count(*), count(withdrawn_for)) from notice where account_id = a.id and day <= :day),
                            (select row(count(*), count(wrongful_for)) from shut_off where account_id = a.id and off_on <= :day),
                            (select count(*) from closeofday_change where account_id = a.id and day <= :day))::text
                        from unnest(:ids::bigint[]) as a (id)""")
                .param("ids", accountIds)
                .param("day", day)
                .param("recent", day.withDayOfYear(1).minusYears(1))
                .query((row, index) -> Map.entry(row.getLong(1), row.getString(2)))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
