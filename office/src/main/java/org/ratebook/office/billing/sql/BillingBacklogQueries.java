package org.ratebook.office.billing.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.UnbilledService;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.files.ExportFile;
import org.ratebook.office.platform.tasks.Chunk;
import org.springframework.stereotype.Component;

/** Finds the services that are due for billing or were set aside. */
@Component
public record BillingBacklogQueries(SqlClient jdbc) {
    /** Kept small, because a payment waits while its account's chunk is billed. */
    public static final int ACCOUNTS_PER_CHUNK = 1_000;

    /**
     * The services with unbilled days. Metering decides whether a period has ended. {@code AccountLocks.lockForBilling}
     * applies the same condition.
     */
    private static final String CANDIDATES = """
            from accounts_service
            where billed_through < :on and (stops_on is null or billed_through < stops_on)
              and (cast(:cycle as integer) is null or cycle = :cycle)
            """;

    private static final String SERVICES = """
            select s.service_id, s.account, s.name, s.address, s.book, s.cycle,
                   coalesce(h.since, s.billed_through) as since, s.stops_on is not null as closing,
                   coalesce(h.for_review, false) as for_review, h.reason
            from accounts_service_address s
            """;

    /** The not-billed report for the day {@code :on}. */
    private static final String NOT_BILLED = SERVICES + """
            left join bill_hold h on h.service_id = s.service_id and not h.previewed and h.since = s.billed_through
            where billing_next_bill_day(s.billed_through, s.cycle, s.stops_on) <= :on or (h.since < :on and not s.final_billed)
            order by s.service_id
            """;

    /** A cycle's running services, how many of them are due, and its latest read day. */
    public record Cycle(int cycle, long services, long due, LocalDate readDay) {}

    /** The days to bill on one schedule, for services that supply the {@code given} inputs themselves. */
    public record ScheduleDue(String book, String schedule, List<String> given, LocalDate since, LocalDate until) {}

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

    public List<Cycle> cycles(LocalDate on) {
        return jdbc.sql("""
                select cycle, sum(services) as services,
                       coalesce(sum(services) filter (where billing_next_bill_day(billed_through, cycle, stops_on) <= :on), 0) as due,
                       (cycle_day_after(:on, cycle) - interval '1 month')::date as read_day
                from (select cycle, billed_through, stops_on, count(*) as services from accounts_service
                      where not final_billed group by 1, 2, 3 offset 0) alike
                group by cycle order by cycle""").param("on", on).query(Cycle.class).list();
    }

    public Paged<UnbilledService> setAside(long runId, boolean previewed, Paging paging) {
        return paging.fetch(
                jdbc.sql(SERVICES + """
                join bill_hold h on h.service_id = s.service_id where h.run_id = :run and h.previewed = :previewed
                order by h.service_id limit :limit offset :offset""").param("run", runId).param("previewed", previewed), UnbilledService.class);
    }

    public List<ScheduleDue> schedulesDue(BillRunRequest request) {
        return jdbc.sql("""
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
                group by 1, 2, 3""").paramSource(request).query(ScheduleDue.class).list();
    }

    /**
     * The cycles that have services due and no finished run since their read day. A cycle that has been run costs no
     * scan of its services.
     */
    public List<Integer> cyclesWaiting(LocalDate today) {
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

    public long countClosing(LocalDate today) {
        return jdbc.one(Long.class, """
                select count(*) from accounts_service
                where stops_on <= ? and billed_through < stops_on""", today);
    }

    public long countSetAside() {
        return jdbc.one(Long.class, "select count(*) from bill_hold where not previewed");
    }

    public List<Chunk> chunks(BillRunRequest request) {
        return jdbc.sql("select distinct account_id / " + ACCOUNTS_PER_CHUNK + " " + CANDIDATES + " order by 1")
                .paramSource(request)
                .query((row, index) ->
                        new Chunk(row.getLong(1) * ACCOUNTS_PER_CHUNK, (row.getLong(1) + 1) * ACCOUNTS_PER_CHUNK))
                .list();
    }

    public List<Long> accountsDue(BillRunRequest request, Chunk chunk) {
        return jdbc.sql("select account_id " + CANDIDATES + " and account_id >= :first and account_id < :end")
                .param("on", request.on())
                .param("cycle", request.cycle())
                .param("first", chunk.first())
                .param("end", chunk.end())
                .query((row, index) -> row.getLong(1))
                .list();
    }
}
