package org.ratebook.office.collections;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.terms.NoticeRule;
import org.ratebook.engine.terms.Tally.Mark;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.OpenItem;
import org.ratebook.office.standing.CreditMarks;
import org.ratebook.office.standing.Standing;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The marks that late bills, closing bills, notices and shut-offs leave on a credit record. */
@Component
class PaymentRecord implements CreditMarks {

    private static final Map<String, Mark> NOTICES =
            Map.of("late", Mark.LATE_NOTICE, NoticeRule.SHUT_OFF, Mark.SHUT_OFF_NOTICE, "final", Mark.FINAL_NOTICE);

    private final JdbcClient jdbc;
    private final Balances balances;
    private final Dossiers dossiers;

    PaymentRecord(JdbcClient jdbc, Balances balances, Dossiers dossiers) {
        this.balances = balances;
        this.dossiers = dossiers;
        this.jdbc = jdbc;
    }

    /** @param paidOn null while any of it is unpaid */
    private record Charged(
            long accountId,
            String key,
            boolean bill,
            boolean closing,
            LocalDate date,
            @Nullable LocalDate due,
            @Nullable LocalDate paidOn) {}

    private record Noticed(long accountId, String kind, LocalDate day, List<String> subjects) {}

    private record Off(long accountId, LocalDate offOn) {}

    @Override
    public Map<Long, List<CreditRecord.Entry>> through(long[] accountIds, LocalDate day) {
        Map<Long, List<CreditRecord.Entry>> marks = new HashMap<>();
        Map<String, LocalDate> paidOn = new HashMap<>();
        Map<LocalDate, List<Charged>> unpaidWhenDue = new TreeMap<>();
        for (Charged charge : charges(accountIds, day)) {
            if (charge.paidOn() != null) {
                paidOn.put(charge.key(), charge.paidOn());
            }
            LocalDate due = charge.due();
            if (charge.bill()
                    && due != null
                    && due.isBefore(day)
                    && (charge.paidOn() == null || charge.paidOn().isAfter(due))) {
                unpaidWhenDue.computeIfAbsent(due, any -> new ArrayList<>()).add(charge);
            }
            if (charge.closing()) {
                add(
                        marks,
                        charge.accountId(),
                        new CreditRecord.Entry(Mark.CLOSING_BILL, charge.date(), charge.paidOn()));
            }
        }
        // Only an account that has been changed from outside the ledger can have had time agreed.
        Set<Long> changed = jdbc.sql("select account_id from account_change where account_id = any(?)")
                .param(accountIds)
                .query((row, index) -> row.getLong(1))
                .set();
        unpaidWhenDue.forEach((due, bills) -> late(bills, changed, due, day)
                .forEach(bill ->
                        add(marks, bill.accountId(), new CreditRecord.Entry(Mark.LATE_BILL, due, bill.paidOn()))));
        // A call and the letter that follows it are one final notice: only a notice about a new bill counts again.
        Set<String> counted = new HashSet<>();
        for (Noticed notice : notices(accountIds, day)) {
            if (counted.addAll(notice.subjects().stream()
                    .map(subject -> notice.kind() + " " + subject)
                    .toList())) {
                LocalDate paid = paidOn.keySet().containsAll(notice.subjects())
                        ? Collections.max(
                                notice.subjects().stream().map(paidOn::get).toList())
                        : null;
                add(
                        marks,
                        notice.accountId(),
                        new CreditRecord.Entry(requireNonNull(NOTICES.get(notice.kind())), notice.day(), paid));
            }
        }
        jdbc.sql(
                        "select distinct account_id, off_on from shut_off where account_id = any(:ids) and off_on <= :day and for_debt and wrongful_for is null")
                .param("ids", accountIds)
                .param("day", day)
                .query(Off.class)
                .list()
                .forEach(off -> add(marks, off.accountId(), new CreditRecord.Entry(Mark.SHUT_OFF, off.offOn(), null)));
        return marks;
    }

    /** Entries, notices and shut-offs are only ever added or struck out, so counting them shows any change. */
    @Override
    public Map<Long, String> revisions(long[] accountIds, LocalDate day) {
        return jdbc
                .sql("""
                select a.id, row(
                    (select row(count(*), count(*) filter (where due < :day))
                     from ledger_entry where account_id = a.id and date <= :day),
                    (select row(count(*), count(withdrawn_for)) from notice where account_id = a.id and day <= :day),
                    (select row(count(*), count(wrongful_for)) from shut_off where account_id = a.id and off_on <= :day),
                    (select count(*) from account_change where account_id = a.id and day <= :day))::text
                from unnest(:ids::bigint[]) as a (id)""")
                .param("ids", accountIds)
                .param("day", day)
                .query((row, index) -> Map.entry(row.getLong(1), row.getString(2)))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Leaves out the bills for which more time had been agreed. */
    private List<Charged> late(List<Charged> bills, Set<Long> changed, LocalDate due, LocalDate knownOn) {
        long[] asked = bills.stream()
                .mapToLong(Charged::accountId)
                .filter(changed::contains)
                .distinct()
                .toArray();
        Map<Long, Standing> standings = asked.length == 0 ? Map.of() : dossiers.standings(asked, due.plusDays(1));
        Map<Long, List<OpenItem>> unpaid =
                standings.isEmpty() ? Map.of() : balances.unpaid(standings.keySet(), due, knownOn);
        return bills.stream()
                .filter(bill -> {
                    Standing standing = standings.get(bill.accountId());
                    return standing == null
                            || LateCharging.owed(unpaid.getOrDefault(bill.accountId(), List.of()), standing).stream()
                                    .anyMatch(owed -> owed.id().equals(bill.key()));
                })
                .toList();
    }

    /**
     * A charge is paid on the first day that the credits aimed at it cover it, or that all credits reach it, oldest first.
     * Each account is worked out apart: given them together, the planner may sum everyone's credits again for each charge.
     */
    private List<Charged> charges(long[] accountIds, LocalDate day) {
        return jdbc.sql("""
                select asked.account_id, each_charge.* from (select distinct unnest(:ids::bigint[])) as asked (account_id)
                cross join lateral (
                    with entry as materialized (
                        select id, key, kind, date, due, amount, applies_to from ledger_entry e
                        where account_id = asked.account_id and date <= :day and reverses is null and amount <> 0
                          and (select count(*) from ledger_entry r where r.reverses = e.id and r.date <= :day) = 0),
                    credit as materialized (
                        select array_agg(date order by date) as days, array_agg(paid order by date) as totals
                        from (select date, -sum(sum(amount)) over (order by date) as paid
                              from entry where amount < 0 group by date) daily),
                    aimed as materialized (
                        select applies_to as id, -sum(amount) as paid, max(date) as last_day
                        from entry where applies_to is not null group by applies_to),
                    charge as (select *, sum(amount) over (order by date, due, key) as owed from entry where amount > 0)
                    select c.key, c.kind = 'bill' as bill, c.date, c.due,
                           case when c.key ~ '^bill:[0-9]+$' then (
                               select coalesce(bool_or(closing), false) from bill_part where bill_id = split_part(c.key, ':', 2)::bigint)
                               else false end as closing,
                           least(case when aimed.paid >= c.amount then aimed.last_day end,
                                 (select min(day) from unnest(credit.days, credit.totals) as run (day, paid) where paid >= c.owed)) as paid_on
                    from charge c cross join credit left join aimed using (id)) each_charge""")
                .param("ids", accountIds)
                .param("day", day)
                .query(Charged.class)
                .list();
    }

    private List<Noticed> notices(long[] accountIds, LocalDate day) {
        return jdbc.sql("""
                select account_id, kind, day, subjects from notice
                where account_id = any(:ids) and day <= :day and kind = any(:kinds) and withdrawn_for is null order by day, id""")
                .param("ids", accountIds)
                .param("day", day)
                .param("kinds", NOTICES.keySet().toArray(String[]::new))
                .query(Noticed.class)
                .list();
    }

    private static void add(Map<Long, List<CreditRecord.Entry>> marks, long accountId, CreditRecord.Entry mark) {
        marks.computeIfAbsent(accountId, id -> new ArrayList<>()).add(mark);
    }
}
