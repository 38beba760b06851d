package org.ratebook.office.collections;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ratebook.engine.collections.LateCharges;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.office.ledger.OpenItem;
import org.ratebook.office.standing.Standing;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Works out the interest that some books count by the day and post with each bill. */
@Component
class DailyInterest {

    private final JdbcClient jdbc;
    private final Dossiers dossiers;

    DailyInterest(JdbcClient jdbc, Dossiers dossiers) {
        this.jdbc = jdbc;
        this.dossiers = dossiers;
    }

    /** A bill of the inquiry's date, which the interest falls due with. */
    record Carrier(long accountId, Inquiry inquiry, LocalDate due) {}

    private record Period(long accountId, LocalDate previous) {}

    private record Unpaid(long accountId, LocalDate day, OpenItem item) {}

    private record Change(long accountId, LocalDate day) {}

    /** For the bills that were issued on a day. */
    List<Charges.Draft> withIssuedBills(List<Dossier> files, LocalDate day, LocalDate knownOn) {
        Map<Long, Dossier> accruing = files.stream()
                .filter(file -> LateCharges.postWithBills(file.edition().book()))
                .collect(toMap(Dossier::id, file -> file));
        if (accruing.isEmpty()) {
            return List.of();
        }
        return with(
                jdbc.sql(
                                "select account_id, min(due) from standing_bill where account_id = any(:ids) and presented = :day group by 1")
                        .param("ids", Ids.of(accruing.keySet()))
                        .param("day", day)
                        .query((row, index) -> new Carrier(
                                row.getLong(1),
                                requireNonNull(accruing.get(row.getLong(1))).pricing(),
                                row.getObject(2, LocalDate.class)))
                        .list(),
                day,
                knownOn);
    }

    /** @param bills one for each account */
    List<Charges.Draft> with(List<Carrier> bills, LocalDate day, LocalDate knownOn) {
        List<Period> periods = bills.isEmpty() ? List.of() : everLate(bills, day);
        if (periods.isEmpty()) {
            return List.of();
        }
        long[] ids = periods.stream().mapToLong(Period::accountId).toArray();
        Map<Long, NavigableMap<LocalDate, List<OpenItem>>> histories = histories(periods, day, knownOn);
        Map<LocalDate, Map<Long, Standing>> standings = new HashMap<>();
        List<Charges.Draft> drafts = new ArrayList<>();
        for (Carrier bill : bills) {
            NavigableMap<LocalDate, List<OpenItem>> history = histories.get(bill.accountId());
            if (history != null) {
                LateCharges.withBill(bill.inquiry(), history.firstKey(), eve -> {
                            List<OpenItem> unpaid =
                                    requireNonNull(history.floorEntry(eve)).getValue();
                            return unpaid.stream().noneMatch(item -> item.pastDueOn(eve.plusDays(1)))
                                    ? List.of()
                                    : LateCharging.owed(
                                            unpaid,
                                            standings
                                                    .computeIfAbsent(eve.plusDays(1), on -> dossiers.standings(ids, on))
                                                    .getOrDefault(bill.accountId(), Standing.NONE));
                        })
                        .ifPresent(charge -> drafts.add(Charges.Draft.late(bill.accountId(), day, charge, bill.due())));
            }
        }
        return drafts;
    }

    /**
     * Passes over the many accounts that plainly had nothing past due since their last bill. What was already a
     * year old then shows in the balance, so a long history is not read.
     */
    private List<Period> everLate(List<Carrier> bills, LocalDate day) {
        return jdbc.sql("""
                select account_id, previous
                from unnest(:ids::bigint[]) as asked (account_id)
                cross join lateral (
                    select presented as previous from standing_bill
                    where account_id = asked.account_id and presented < :day order by presented desc limit 1) last_bill
                cross join lateral (
                    select sum(total) as billed from standing_bill
                    where account_id = asked.account_id and presented = previous) that_day
                where ledger_balance_on(account_id, previous) > billed or (
                    select bool_or(e.reverses is not null and e.date > previous or case
                        when e.due < :day and greatest(e.due, e.date) >= previous
                        then ledger_balance_on(e.account_id, greatest(e.due, e.date)) > 0 end)
                    from ledger_entry e where e.account_id = asked.account_id and e.date > previous - 366)""")
                .param("ids", bills.stream().mapToLong(Carrier::accountId).toArray())
                .param("day", day)
                .query(Period.class)
                .list();
    }

    /** What was unpaid on the day of the last bill, and after each day with an entry since. */
    private Map<Long, NavigableMap<LocalDate, List<OpenItem>>> histories(
            List<Period> periods, LocalDate day, LocalDate knownOn) {
        List<Change> changes = jdbc.sql("""
                select distinct e.account_id, e.date as day
                from unnest(:ids::bigint[], :previous::date[]) as period (account_id, previous)
                join ledger_entry e on e.account_id = period.account_id and e.date >= previous and e.date < :day
                where e.account_id = any(:ids)""")
                .param("ids", periods.stream().mapToLong(Period::accountId).toArray())
                .param("previous", periods.stream().map(Period::previous).toArray(LocalDate[]::new))
                .param("day", day)
                .query(Change.class)
                .list();
        Map<Change, List<OpenItem>> unpaid = jdbc
                .sql("""
                select account_id, day, item.* from unnest(:ids::bigint[], :days::date[]) as change (account_id, day)
                cross join lateral ledger_unpaid(account_id, day, :known) with ordinality item
                order by item.ordinality desc""")
                .param("ids", changes.stream().mapToLong(Change::accountId).toArray())
                .param("days", changes.stream().map(Change::day).toArray(LocalDate[]::new))
                .param("known", knownOn)
                .query(Unpaid.class)
                .list()
                .stream()
                .collect(groupingBy(row -> new Change(row.accountId(), row.day()), mapping(Unpaid::item, toList())));
        Map<Long, NavigableMap<LocalDate, List<OpenItem>>> histories = new HashMap<>();
        for (Change change : changes) {
            histories
                    .computeIfAbsent(change.accountId(), id -> new TreeMap<>())
                    .put(change.day(), unpaid.getOrDefault(change, List.of()));
        }
        return histories;
    }
}
