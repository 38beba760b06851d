package org.ratebook.office.studio.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.files.ExportFile;
import org.ratebook.office.studio.CheapestSchedules;
import org.ratebook.office.studio.ScheduleAdvice;
import org.ratebook.office.studio.TestPeriod;
import org.springframework.stereotype.Component;

/** Services' standing bills, and the result of each book's latest search of them for cheaper schedules. */
@Component
public record BilledHistoryStore(SqlClient jdbc, Copy copy) {
    /** A service's bills, oldest first, with the account's class on each. */
    public record ServiceBills(long serviceId, long accountId, List<Long> billIds, List<String> classes) {}

    public List<Long> servicesByCycle(String book) {
        return jdbc.list(Long.class, "select id from accounts_service where book = ? order by cycle, id", book);
    }

    public List<ServiceBills> bills(long[] serviceIds, TestPeriod period) {
        return jdbc.sql("""
                select p.service_id, b.account_id, array_agg(b.id order by p.to_date) as bill_ids,
                       array_agg(b.account_class order by p.to_date) as classes
                from billing_period p join billing_standing_bill b on b.id = p.bill_id
                where p.service_id = any(:ids) and p.to_date > :from and p.to_date <= :to
                group by p.service_id, b.account_id""")
                .param("ids", serviceIds)
                .param("from", period.from())
                .param("to", period.to())
                .query(ServiceBills.class)
                .list();
    }

    public Map<Long, String> presentSchedules(String book, LocalDate today) {
        return jdbc
                .sql("""
                select distinct on (s.id) s.id, t.schedule from accounts_service s join accounts_terms t on t.service_id = s.id
                where s.book = ? and (s.stops_on is null or s.stops_on > ?) order by s.id, t.since desc""")
                .params(book, today)
                .query((row, index) -> Map.entry(row.getLong(1), row.getString(2)))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public long countBillsEndingAfter(String book, LocalDate day) {
        return jdbc.one(
                Long.class,
                "select count(distinct bill_id) from billing_standing_period where book = ? and to_date > ?",
                book,
                day);
    }

    public void replaceAdvice(String book, TestPeriod period, List<ScheduleAdvice> found) {
        jdbc.update(
                "insert into schedule_search values (?, ?, ?) on conflict (book) do update set from_date = excluded.from_date, to_date = excluded.to_date",
                book,
                period.from(),
                period.to());
        jdbc.update("delete from schedule_advice where book = ?", book);
        copy.into(
                "schedule_advice (book, service_id, account, name, address, bills, present, present_total, cheapest, cheapest_total)",
                found,
                (advice, row) -> row.add(book)
                        .add(advice.serviceId())
                        .add(advice.account())
                        .add(advice.name())
                        .add(advice.address())
                        .add(advice.bills())
                        .add(advice.present())
                        .add(advice.presentTotal())
                        .add(advice.cheapest())
                        .add(advice.cheapestTotal()));
    }

    public List<CheapestSchedules.Search> searches() {
        return jdbc.list(CheapestSchedules.Search.class, """
                select s.book, s.from_date as "from", s.to_date as "to", count(a.service_id) as services,
                       count(*) filter (where a.saving > 0) as cheaper, coalesce(sum(a.saving), 0) as saving
                from schedule_search s left join schedule_advice a using (book) group by s.book order by s.book""");
    }

    /** The largest savings first. */
    public Paged<ScheduleAdvice> advice(String book, Paging paging) {
        return paging.fetch(
                jdbc.sql(
                                "select * from schedule_advice where book = :book order by saving desc, service_id limit :limit offset :offset")
                        .param("book", book),
                ScheduleAdvice.class);
    }

    public void writeAdvice(String book, ExportFile out) {
        out.query("""
                select account, name, address, bills, present, present_total, cheapest, cheapest_total, saving
                from schedule_advice where book = ? order by saving desc, service_id""", book);
    }
}
