package org.ratebook.office.studio;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.rating.ScheduleNeeds;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.files.ExportFile;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.schedules.Qualifications;
import org.ratebook.office.studio.rules.BilledHistory;
import org.ratebook.office.studio.rules.Repricer;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Finds, for each service of a book, the cheapest schedule that it qualifies for. It moves nobody. */
@Component
public record CheapestSchedules(
        SqlClient jdbc,
        Copy copy,
        TransactionTemplate transaction,
        RateDrafts drafts,
        BilledHistory history,
        Qualifications qualifications) {
    /**
     * The last search of a book.
     *
     * @param cheaper how many of the services would pay less on another schedule
     */
    public record Search(String book, TestPeriod period, long services, long cheaper, Money saving) {}

    private record Cost(String schedule, Money total) {}

    /** Searches the services that have not stopped, in place of the book's last search. Call it outside a transaction. */
    public void search(String book, TestPeriod period, LocalDate today, Progress progress) {
        Repricer prices = drafts.present(book).atLatest();
        List<String> metered = prices.book().schedules().keySet().stream()
                .filter(id -> ScheduleNeeds.of(prices.book(), id).metered())
                .toList();
        Map<Long, String> schedules = presentSchedules(book, today);
        List<ScheduleAdvice> found = Collections.synchronizedList(new ArrayList<>());
        history.walk(
                book,
                period.checked(),
                progress,
                service -> Optional.ofNullable(schedules.get(service.serviceId()))
                        .flatMap(present -> cost(prices, service, present))
                        .ifPresent(present -> found.add(advice(
                                service,
                                present,
                                metered.contains(present.schedule())
                                        ? cheapest(prices, service, present, metered, today)
                                        : present))));
        transaction.executeWithoutResult(status -> {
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
        });
    }

    public List<Search> searches() {
        return jdbc.list(Search.class, """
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

    public void write(String book, ExportFile out) {
        out.query("""
                select account, name, address, bills, present, present_total, cheapest, cheapest_total, saving
                from schedule_advice where book = ? order by saving desc, service_id""", book);
    }

    private Map<Long, String> presentSchedules(String book, LocalDate today) {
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

    /** Whether a service qualifies takes queries, so it is asked only where there is something to gain. */
    private Cost cheapest(
            Repricer prices, BilledHistory.OfService service, Cost present, List<String> schedules, LocalDate today) {
        List<Cost> cheaper = schedules.stream()
                .filter(id -> !id.equals(present.schedule()))
                .flatMap(id -> cost(prices, service, id).stream())
                .filter(cost -> cost.total().compareTo(present.total()) < 0)
                .toList();
        List<String> open = cheaper.isEmpty() ? List.of() : qualifications.schedules(service.serviceId(), today);
        return cheaper.stream()
                .filter(cost -> open.contains(cost.schedule()))
                .min(Comparator.comparing(Cost::total))
                .orElse(present);
    }

    /** Empty where the meter or the inputs do not give what the schedule needs. */
    private static Optional<Cost> cost(Repricer prices, BilledHistory.OfService service, String schedule) {
        try {
            return Optional.of(new Cost(
                    schedule,
                    service.periods().stream()
                            .map(period -> prices.rate(period, schedule).total())
                            .reduce(Money.ZERO, Money::plus)));
        } catch (Refusal cannotBePriced) {
            return Optional.empty();
        }
    }

    private static ScheduleAdvice advice(BilledHistory.OfService service, Cost present, Cost cheapest) {
        return new ScheduleAdvice(
                service.serviceId(),
                service.account().number(),
                service.account().name(),
                service.periods().get(0).part().address(),
                service.periods().size(),
                present.schedule(),
                present.total(),
                cheapest.schedule(),
                cheapest.total(),
                present.total().minus(cheapest.total()));
    }
}
