package org.ratebook.office.supply;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.TimelineEntry;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** What supply adds to the home page, an account's timeline and the audit. */
@Component
@Order(70)
class SupplyConfiguration implements WorkSource, AccountExtension {
    private final SqlClient jdbc;
    private final WorksheetCalendar calendar;

    SupplyConfiguration(SqlClient jdbc, WorksheetCalendar calendar) {
        this.jdbc = jdbc;
        this.calendar = calendar;
    }

    @Override
    public List<WorkItem> waiting(LocalDate today) {
        long due = calendar.reviews(today).stream()
                .filter(WorksheetCalendar.Review::overdue)
                .count();
        long proposed = count("select count(*) from worksheet where status = 'proposed'", today);
        long untold = count("""
                select count(*) from curtailment c join curtailment_share s on s.curtailment_id = c.id
                where coalesce(c.last_day, :today) >= :today and s.percent < 100 and s.notified_on is null""", today);
        long requests = count("select count(*) from fund_request where stage in ('received', 'appealed')", today);
        long contributions = count("""
                select count(*) from (select from fund_movement where kind <> 'payment' group by book
                    having date_trunc('month', max(date)::timestamp) + interval '2 months' <= :today) behind""", today);
        return List.of(
                new WorkItem(
                        untold, "Curtailment notices to give", "/curtailments", Tone.BAD, Permission.SERVE_CUSTOMERS),
                new WorkItem(due, "Supply worksheets due", "/worksheets", Tone.WARNING, Permission.RUN_BILLS),
                new WorkItem(proposed, "Worksheets to adopt", "/worksheets", Tone.INFO, Permission.SET_RATES),
                new WorkItem(requests, "Fund requests to decide", "/funds", Tone.INFO, Permission.APPROVE),
                new WorkItem(contributions, "Fund contributions due", "/funds", Tone.INFO, Permission.APPROVE));
    }

    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        return jdbc.sql("""
                select date, title, detail, null::numeric as amount, '/curtailments/' || curtailment_id || '/services/' || service_id as href
                from (
                    select notified_on as date, 'Curtailment notice' as title, curtailment_id, service_id,
                        'Cut to ' || trim_scale(percent) || '% of usual use; notice by ' || notified_by as detail
                    from curtailment_share where account_id = :id and notified_on is not null
                    union all
                    select found_on, 'Curtailment violated', curtailment_id, service_id, note from curtailment_violation where account_id = :id
                ) events order by 1 desc, 2 desc limit :limit""")
                .param("id", account.id())
                .param("limit", limit)
                .query(TimelineEntry.class)
                .list();
    }

    @Bean
    static AuditCheck fundsAgreeWithTheLedger(SqlClient jdbc) {
        return AuditCheck.query("Each fund's movements agree with the ledger", jdbc, """
                select 'Fund entry ' || coalesce(l.entry_id, m.entry_id, 0) || ' differs from its movement'
                from (select entry_id, amount from ledger_line where kind = 'fund' and gl_account like 'funds:%') l
                full join (select * from fund_movement where amount <> 0) m on m.entry_id = l.entry_id
                where l.amount is distinct from -m.amount limit 20""");
    }

    @Bean
    static AuditCheck fundsPayOnlyGrants(SqlClient jdbc) {
        return AuditCheck.query("No fund is overdrawn, or has paid more than it granted", jdbc, """
                select 'The fund of ' || book || ' is overdrawn' from fund_movement group by book having sum(amount) < 0
                union all
                select 'Request ' || r.id || ' was paid more than its grant' from fund_request r join fund_movement m on m.request_id = r.id
                group by r.id having -sum(m.amount) > r.granted limit 20""");
    }

    private long count(String sql, LocalDate today) {
        return jdbc.sql(sql).param("today", today).query(Long.class).single();
    }
}
