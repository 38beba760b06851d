package org.ratebook.office.applications;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountLinks;
import org.ratebook.office.accounts.pages.AccountTab;
import org.ratebook.office.accounts.pages.HeaderFigure;
import org.ratebook.office.accounts.pages.TimelineEntry;
import org.ratebook.office.applications.sql.ApplicationStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** What applications add to the home page, the account page and the audit. */
@Component
@Order(70)
class ApplicationsConfiguration implements WorkSource, AccountExtension {
    private final SqlClient jdbc;
    private final ApplicationStore rows;
    private final EquipmentNotices notices;

    ApplicationsConfiguration(SqlClient jdbc, ApplicationStore rows, EquipmentNotices notices) {
        this.jdbc = jdbc;
        this.rows = rows;
        this.notices = notices;
    }

    @Override
    public List<WorkItem> waiting(LocalDate today) {
        return List.of(
                item(Application.Status.RECEIVED, "Applications to decide"),
                item(Application.Status.APPROVED, "Approved applications to connect"));
    }

    @Override
    public List<HeaderFigure> facts(Account account, LocalDate today) {
        return rows.ofAccount(account.id()).stream()
                .filter(application -> application.closedOn() == null)
                .map(application -> new HeaderFigure(
                        application.title(), Words.label(application.status()), application.tone(), application.href()))
                .toList();
    }

    @Override
    public List<AccountTab> tabs(Account account) {
        return List.of(AccountTab.underMore("Applications", "applications"));
    }

    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        List<TimelineEntry> events = new ArrayList<>();
        for (Application application : rows.ofAccount(account.id())) {
            String href = application.href();
            if (application.closedOn() != null && !application.reasons().isEmpty()) {
                events.add(new TimelineEntry(
                        application.closedOn(),
                        "Application " + Words.of(application.status()),
                        String.join("; ", application.reasons()),
                        null,
                        href));
            }
            if (application.approvedOn() != null) {
                events.add(new TimelineEntry(
                        application.approvedOn(), "Application approved", application.address(), null, href));
            }
            events.add(new TimelineEntry(
                    application.appliedOn(), "Applied for service", application.address(), null, href));
        }
        notices.of(account.id())
                .forEach(notice -> events.add(new TimelineEntry(
                        notice.receivedOn(),
                        "Notice of changed equipment",
                        notice.description(),
                        null,
                        AccountLinks.to(account, "applications"))));
        return events.stream()
                .sorted(Comparator.comparing(TimelineEntry::date).reversed())
                .limit(limit)
                .toList();
    }

    @Bean
    static AuditCheck applicationsAgreeWithTheirOrders(SqlClient jdbc) {
        return AuditCheck.query("An application is connected exactly when its connect order is done", jdbc, """
                select 'Application ' || a.id || ' is ' || a.status || ', and its order is ' || coalesce(o.status, 'missing')
                from application a left join fieldwork_order o on o.id = a.order_id
                where (a.status = 'connected') <> (o.status is not distinct from 'done') limit 20""");
    }

    private WorkItem item(Application.Status status, String label) {
        long count = jdbc.one(
                Long.class,
                "select count(*) from application where closed_on is null and order_id is null and status = ?",
                status);
        return new WorkItem(count, label, "/applications", Tone.INFO, Permission.SERVE_CUSTOMERS);
    }
}
