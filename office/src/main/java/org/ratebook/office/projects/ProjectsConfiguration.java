package org.ratebook.office.projects;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.pages.AccountAction;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountLinks;
import org.ratebook.office.accounts.pages.AccountPanel;
import org.ratebook.office.accounts.pages.TimelineEntry;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.navigation.NavigationItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Projects in the menu, on the home page, on the account's page and in the audit. */
@Component
@Order(70)
class ProjectsConfiguration implements WorkSource, AccountExtension {
    /** How far ahead a deadline is worth showing. */
    static final int DAYS_AHEAD = 14;

    private static final String DUE_BY = "select count(*) from project where deadline <= ?";

    private final SqlClient jdbc;
    private final Projects projects;

    ProjectsConfiguration(SqlClient jdbc, Projects projects) {
        this.jdbc = jdbc;
        this.projects = projects;
    }

    @Bean
    static NavigationItem projectsMenu() {
        return new NavigationItem(Section.CONSTRUCTION, 20, "Projects", "/projects", Permission.VIEW);
    }

    @Bean
    static AuditCheck projectAdvancesCheck(SqlClient jdbc) {
        return AuditCheck.query("What projects hold is what the ledger holds for them", jdbc, """
                select format('The projects of account %s hold %s, but the ledger holds %s.',
                              a.account, sum(own), sum(ledger))
                from (select p.account_id, e.held as own, 0 as ledger
                      from project_event e join project p on p.id = e.project_id
                      union all
                      select account_id, 0, -amount from ledger_line
                      where account_id in (select account_id from project) and gl_account = 'advances:projects') lines
                join accounts_account a using (account_id)
                group by a.account having sum(own) <> sum(ledger)
                union all
                select format('Project %s is %s and holds %s.', p.id, p.stage, sum(e.held))
                from project p join project_event e on e.project_id = p.id
                group by p.id
                having sum(e.held) < 0 or (sum(e.held) > 0 and p.stage in ('settled', 'ended', 'cancelled'))""");
    }

    @Bean
    static AuditCheck projectChargesCheck(SqlClient jdbc) {
        return AuditCheck.query("Each project's charges are in the ledger, and add up to its final price", jdbc, """
                select format('Project %s was charged %s on %s, but the ledger has %s.',
                              e.project_id, e.charged, e.date, posted)
                from project_event e
                cross join lateral (select -coalesce(sum(amount), 0) as posted from ledger_line
                                    where entry_id = e.entry_id
                                      and gl_account not in ('receivable', 'advances:projects')) entry
                where e.charged <> 0 and e.charged <> posted
                union all
                select format('Project %s was settled at %s, but charged %s.', p.id, p.total, sum(e.charged))
                from project p join project_event e on e.project_id = p.id
                where p.stage in ('settled', 'ended') and e.kind in ('invoiced', 'settled')
                group by p.id having sum(e.charged) <> p.total""");
    }

    @Override
    public List<WorkItem> waiting(LocalDate today) {
        LocalDate soon = today.plusDays(DAYS_AHEAD);
        LocalDate yesterday = today.minusDays(1);
        return List.of(
                item(DUE_BY, yesterday, "Projects past a deadline", "dueBy=" + yesterday, Tone.BAD),
                item(
                        DUE_BY,
                        soon,
                        "Projects with a step due within " + DAYS_AHEAD + " days",
                        "dueBy=" + soon,
                        Tone.WARNING),
                item(
                        "select count(*) from project where stage = ?",
                        ProjectStage.COMPLETED,
                        "Completed projects to settle",
                        "stage=completed",
                        Tone.INFO));
    }

    @Override
    public List<AccountAction> actions(Account account) {
        return List.of(new AccountAction(
                "Quote work", "/projects/new" + AccountLinks.query(account), Permission.SERVE_CUSTOMERS));
    }

    @Override
    public List<AccountPanel> panels(Account account) {
        List<Project> own = projects.ofAccount(account.id());
        return own.isEmpty() ? List.of() : List.of(new AccountPanel("projects/panel", Map.of("projects", own)));
    }

    /** What moves money is on the timeline already, as a payment or a ledger entry. */
    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        record Row(long projectId, String name, ProjectEvent event) {}
        return jdbc.list(Row.class, """
                        select e.*, p.name from project p join project_event e on e.project_id = p.id
                        where p.account_id = ? and e.entry_id is null and e.payment_id is null
                        order by e.date desc, e.id desc limit ?""", account.id(), limit).stream()
                .map(row -> new TimelineEntry(
                        row.event().date(),
                        row.name() + ": " + Words.label(row.event().kind()).toLowerCase(Locale.ROOT),
                        row.event().detail(),
                        null,
                        "/projects/" + row.projectId()))
                .toList();
    }

    private WorkItem item(String sql, Object value, String label, String query, Tone tone) {
        long count = jdbc.one(Long.class, sql, value);
        return new WorkItem(count, label, "/projects?" + query, tone, Permission.SERVE_CUSTOMERS);
    }
}
