package org.ratebook.office.simulation;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Judges the office from outside. It imports nothing of Ratebook: its day counts are copied from the tariffs and the
 * Public Utilities Code, and it reads only raw rows and the simulation's own record.
 */
final class Checker {
    private record Notice(LocalDate day, String kind, String delivery) {}

    private record Charge(LocalDate date, String kind, BigDecimal amount) {}

    private static final Set<String> SPOKEN = Set.of("call", "visit");
    private static final Set<String> WRITTEN = Set.of("mail", "email", "delivery", "posting");

    private final JdbcClient jdbc;
    private final List<String> faults = new ArrayList<>();

    Checker(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Called as the field worker leaves, so that it sees what could be known at that moment. */
    void shutOff(Household customer, LocalDate day) {
        List<String> wrong = new ArrayList<>();
        DayOfWeek lastOpen = customer.under("vernon") ? DayOfWeek.THURSDAY : DayOfWeek.FRIDAY;
        if (day.getDayOfWeek().compareTo(lastOpen) > 0 || isHoliday(day)) {
            wrong.add("the office was closed");
        }
        customer.protections.keySet().stream()
                .filter(reason -> customer.isProtected(reason, day))
                .forEach(wrong::add);
        Optional<LocalDate> due = oldestUnpaidDue(customer, day).filter(day::isAfter);
        if (due.isEmpty()) {
            wrong.add("no bill was past due");
        } else if (!noticesRanOut(customer, due.get(), day)) {
            wrong.add("its notices had not run out: " + notices(customer, due.get()));
        }
        wrong.forEach(why -> faults.add(customer.book + " " + customer.account + " was shut off on " + day + ", but "
                + why + history(customer)));
    }

    /** The unlawful shut-offs seen so far, and whatever the ledger holds twice. */
    List<String> faults() {
        List<String> all = new ArrayList<>(faults);
        all.addAll(jdbc.sql("""
                select 'posted twice on ' || date || ': ' || description from ledger_entry e
                where amount > 0 and reverses is null and not exists (select from ledger_entry r where r.reverses = e.id)
                group by account_id, date, kind, description, amount having count(*) > 1
                union all
                select 'billed twice from ' || b.from_date from bill_part a join bill_part b
                  on a.service_id = b.service_id and a.bill_id < b.bill_id and a.from_date < b.to_date and b.from_date < a.to_date
                union all
                select 'a late charge twice on ' || date from ledger_entry e
                where kind = 'late-charge' and not exists (select from ledger_entry r where r.reverses = e.id)
                  and account_id in (select account_id from service where book like 'v%')
                group by account_id, date having count(*) > 1""").query(String.class).list());
        return all;
    }

    private String history(Household customer) {
        return jdbc.sql("""
                select coalesce(string_agg(E'\\n  ' || date || ' ' || amount || ' ' || description, '' order by date, id), '')
                from ledger_entry where account_id = ?""").param(customer.accountId).query(String.class).single();
    }

    private boolean noticesRanOut(Household customer, LocalDate due, LocalDate day) {
        List<Notice> notices = notices(customer, due);
        boolean toldOfBrokenPlan = !customer.home || ranOut(notices, "broken-plan", null, 2, day);
        if (customer.planSigned != null && customer.under("needles") && toldOfBrokenPlan) {
            return true;
        }
        if (customer.planSigned != null
                && customer.under("victorville")
                && ranOut(notices, "broken-plan", WRITTEN, 7, day)) {
            return true;
        }
        if (customer.paymentReturned != null
                && customer.under("needles")
                && !customer.home
                && ranOut(
                        notices(customer, customer.paymentReturned.minusDays(1)),
                        "returned-payment",
                        WRITTEN,
                        1,
                        day)) {
            return true;
        }
        int warning = customer.under("vernon") && !customer.home ? 10 : 15;
        LocalDate delinquent = customer.under("needles") && customer.paymentReturned == null ? due.plusDays(15) : due;
        return notices.stream()
                .filter(notice ->
                        notice.kind().equals("shut-off") && notice.day().isAfter(delinquent))
                .filter(notice -> day.isAfter(notice.day().plusDays(warning)))
                .anyMatch(mailed ->
                        hadLastCall(customer, notices(customer, mailed.day().minusDays(1)), day));
    }

    private static boolean hadLastCall(Household customer, List<Notice> since, LocalDate day) {
        boolean spoken = ranOut(since, "final", SPOKEN, 1, day);
        boolean written = ranOut(since, "final", WRITTEN, 2, day);
        if (customer.home && !spoken && !(written && ranOut(since, "final", Set.of("failed-contact"), 1, day))) {
            return false;
        }
        if (customer.under("vernon")) {
            return ranOut(since, "final", Set.of("delivery"), 2, day);
        }
        return customer.under("island")
                ? spoken || ranOut(since, "final", Set.of("posting"), 2, day)
                : customer.under("needles") || written;
    }

    private static boolean ranOut(List<Notice> notices, String kind, Set<String> ways, int days, LocalDate day) {
        return notices.stream()
                .anyMatch(notice -> notice.kind().equals(kind)
                        && (ways == null || ways.contains(notice.delivery()))
                        && day.isAfter(notice.day().plusDays(days)));
    }

    private List<Notice> notices(Household customer, LocalDate after) {
        return jdbc.sql(
                        "select day, kind, delivery from notice where account_id = ? and day > ? and withdrawn_for is null")
                .params(customer.accountId, after)
                .query((row, number) ->
                        new Notice(row.getObject(1, LocalDate.class), row.getString(2), row.getString(3)))
                .list();
    }

    /** Payments go to the oldest charge, so what is owed lies on the newest. */
    private Optional<LocalDate> oldestUnpaidDue(Household customer, LocalDate day) {
        List<Charge> standing = jdbc.sql("""
                select date, kind, amount from ledger_entry e
                where account_id = ? and reverses is null and not exists (select from ledger_entry r where r.reverses = e.id)
                order by date desc, kind = 'bill' desc, id desc""")
                .param(customer.accountId)
                .query((row, number) ->
                        new Charge(row.getObject(1, LocalDate.class), row.getString(2), row.getBigDecimal(3)))
                .list();
        BigDecimal owed = standing.stream().map(Charge::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
        List<LocalDate> due = new ArrayList<>();
        if (owed.signum() > 0) {
            customer.disputedBillsDue.stream()
                    .filter(disputed -> disputed.isAfter(day.minusDays(120)))
                    .forEach(due::add);
        }
        int daysToPay = customer.under("vernon") || customer.under("island") ? 20 : 19;
        for (Charge charge : standing) {
            if (owed.signum() > 0 && charge.kind().equals("bill")) {
                due.add(charge.date().plusDays(daysToPay));
            }
            owed = owed.subtract(charge.amount().max(BigDecimal.ZERO));
        }
        return due.stream().min(Comparator.naturalOrder());
    }

    private static boolean isHoliday(LocalDate day) {
        List<String> fixed = List.of("--01-01", "--06-19", "--07-04", "--11-11", "--12-25");
        Predicate<LocalDate> falls = date -> fixed.contains(MonthDay.from(date).toString());
        String nth = day.getMonthValue() + "/" + ((day.getDayOfMonth() + 6) / 7);
        return falls.test(day)
                || switch (day.getDayOfWeek()) {
                    case MONDAY ->
                        falls.test(day.minusDays(1))
                                || List.of("1/3", "2/3", "9/1", "10/2").contains(nth)
                                || (day.getMonth() == Month.MAY && day.getDayOfMonth() > 24);
                    case THURSDAY -> nth.equals("11/4");
                    case FRIDAY -> falls.test(day.plusDays(1));
                    default -> false;
                };
    }
}
