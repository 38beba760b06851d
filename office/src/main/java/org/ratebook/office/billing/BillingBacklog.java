package org.ratebook.office.billing;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ratebook.engine.rating.ScheduleNeeds;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.files.ExportFile;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** What is waiting to be billed, and what stands in its way. */
@Component
public record BillingBacklog(SqlClient jdbc, TariffLibrary library) {
    private static final String SERVICES = """
            select s.service_id, s.account, s.name, s.address, s.book, s.cycle,
                   coalesce(h.since, s.billed_through) as since, s.stops_on is not null as closing,
                   coalesce(h.for_review, false) as for_review, h.reason
            from accounts_service_address s
            """;

    /** The whole report, for the day {@code :on}. */
    private static final String NOT_BILLED = SERVICES + """
            left join bill_hold h on h.service_id = s.service_id and not h.previewed and h.since = s.billed_through
            where billing_next_bill_day(s.billed_through, s.cycle, s.stops_on) <= :on or (h.since < :on and not s.final_billed)
            order by s.service_id
            """;

    /** A cycle's running services, how many of them are due, and its latest read day. */
    public record Cycle(int cycle, long services, long due, LocalDate readDay) {}

    /** A value that services due for billing take, and the first day for which it is lacking. */
    public record MissingValue(String book, String name, String label, LocalDate from) {
        @Override
        public String toString() {
            return "%s has no value '%s' (%s) for %s".formatted(book, name, label, from);
        }
    }

    public Paged<UnbilledService> notBilled(LocalDate on, Paging paging) {
        return paging.fetch(
                jdbc.sql(NOT_BILLED + " limit :limit offset :offset").param("on", on), UnbilledService.class);
    }

    public void write(LocalDate on, ExportFile out) {
        out.header("account", "name", "address", "book", "cycle", "since", "reason");
        try (Stream<UnbilledService> services =
                jdbc.sql(NOT_BILLED).param("on", on).query(UnbilledService.class).stream()) {
            services.forEach(each -> out.row(
                    each.account(),
                    each.name(),
                    each.address(),
                    each.book(),
                    each.cycle(),
                    each.since(),
                    each.reason()));
        }
    }

    /** The services that a run, or its preview, set aside and that no later one has taken up. */
    public Paged<UnbilledService> setAside(long runId, boolean previewed, Paging paging) {
        return paging.fetch(
                jdbc.sql(SERVICES + """
                join bill_hold h on h.service_id = s.service_id where h.run_id = :run and h.previewed = :previewed
                order by h.service_id limit :limit offset :offset""").param("run", runId).param("previewed", previewed), UnbilledService.class);
    }

    public List<Cycle> cycles(LocalDate on) {
        return jdbc.sql("""
                select cycle, sum(services) as services,
                       coalesce(sum(services) filter (where billing_next_bill_day(billed_through, cycle, stops_on) <= :on), 0) as due,
                       (cycle_day_after(:on, cycle) - interval '1 month')::date as read_day
                from (select cycle, billed_through, stops_on, count(*) as services from accounts_service
                      where not final_billed group by 1, 2, 3 offset 0) alike
                group by cycle order by cycle""").param("on", on).query(Cycle.class).list();
    }

    /** The values that a run would lack, as far as can be told without pricing; a preview is exact. */
    public List<MissingValue> missingValues(BillRunRequest request) {
        record Demand(String book, String schedule, List<String> given, LocalDate since, LocalDate until) {}
        List<Demand> demands =
                jdbc.sql("""
                select book, schedule, array(select jsonb_object_keys(inputs)) as given, min(billed_through) as since,
                       max(least(stops_on, cycle_day_after(:on, cycle) - interval '1 month'))::date as until
                from (select book, schedule, inputs, cycle, billed_through, stops_on
                      from accounts_service s join accounts_terms t on t.service_id = s.id
                      where (billed_through + 14 < :on or billed_through < stops_on)
                        and (cast(:cycle as integer) is null or cycle = :cycle)
                        and not exists (select from accounts_terms later where later.service_id = s.id
                                        and later.since > t.since and later.since <= s.billed_through)
                      group by 1, 2, 3, 4, 5, 6 offset 0) alike
                where billing_next_bill_day(billed_through, cycle, stops_on) <= :on
                group by 1, 2, 3""").paramSource(request).query(Demand.class).list();
        TariffCatalog catalog = library.catalog();
        Map<String, MissingValue> missing = new TreeMap<>();
        for (Demand demand : demands) {
            if (catalog.ids().contains(demand.book())
                    && catalog.book(demand.book()).schedules().containsKey(demand.schedule())) {
                Edition edition = catalog.edition(demand.book());
                LocalDate until =
                        Collections.max(List.of(demand.until(), demand.since().plusDays(1)));
                ScheduleNeeds.of(edition.book(), demand.schedule())
                        .values()
                        .forEach((name, spec) -> edition.firstDayWithout(name, demand.since(), until)
                                .filter(day -> !demand.given().contains(name))
                                .ifPresent(day -> missing.merge(
                                        demand.book() + " " + name,
                                        new MissingValue(demand.book(), name, spec.label(), day),
                                        (one, other) -> one.from().isBefore(other.from()) ? one : other)));
            }
        }
        return List.copyOf(missing.values());
    }

    /** The cycles that have services due and no finished run since their read day. It is cheap once a cycle is run. */
    List<Integer> cyclesWaiting(LocalDate today) {
        return jdbc.sql("""
                select c from generate_series(1, 28) c
                where case when exists (select from bill_run r where r.stage = 'issued' and coalesce(r.cycle, c) = c
                                        and r.presented between cycle_day_after(:on, c) - interval '1 month' and :on) then false
                      else (select true from accounts_service s where s.cycle = c and s.stops_on is null
                            and billing_next_bill_day(s.billed_through, c, null) <= :on limit 1) end""")
                .param("on", today)
                .query((row, index) -> row.getInt(1))
                .list();
    }

    long countClosing(LocalDate today) {
        return jdbc.one(
                Long.class,
                "select count(*) from accounts_service where stops_on <= ? and billed_through < stops_on",
                today);
    }

    long countSetAside() {
        return jdbc.one(Long.class, "select count(*) from bill_hold where not previewed");
    }
}
