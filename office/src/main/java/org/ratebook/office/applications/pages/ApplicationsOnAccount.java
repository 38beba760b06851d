package org.ratebook.office.applications.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountLinks;
import org.ratebook.office.accounts.pages.AccountTab;
import org.ratebook.office.accounts.pages.HeaderFigure;
import org.ratebook.office.applications.Application;
import org.ratebook.office.applications.sql.ApplicationStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** What applications add to the home page and the account page. */
@Component
@Order(70)
record ApplicationsOnAccount(ApplicationStore store) implements WorkSource, AccountExtension {
    @Override
    public List<WorkItem> waiting(LocalDate today) {
        return List.of(
                item(Application.Status.RECEIVED, "Applications to decide"),
                item(Application.Status.APPROVED, "Approved applications to connect"));
    }

    @Override
    public List<HeaderFigure> figures(Account account, LocalDate today) {
        return store.ofAccount(account.id()).stream()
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
        for (Application application : store.ofAccount(account.id())) {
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
        store.equipmentNotices(account.id())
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

    private WorkItem item(Application.Status status, String label) {
        return new WorkItem(store.countWaiting(status), label, "/applications", Tone.INFO, Permission.SERVE_CUSTOMERS);
    }
}
