package org.ratebook.office.projects.pages;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.pages.AccountAction;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountLinks;
import org.ratebook.office.accounts.pages.AccountPanel;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Words;
import org.ratebook.office.projects.Project;
import org.ratebook.office.projects.sql.ProjectStore;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Projects on the account page. */
@Component
@Order(70)
record ProjectsOnAccount(ProjectStore store) implements AccountExtension {

    @Override
    public List<AccountAction> actions(Account account) {
        return List.of(new AccountAction(
                "Quote work", "/projects/new" + AccountLinks.query(account), Permission.SERVE_CUSTOMERS));
    }

    @Override
    public List<AccountPanel> panels(Account account) {
        List<Project> own = store.ofAccount(account.id());
        return own.isEmpty() ? List.of() : List.of(new AccountPanel("projects/panel", Map.of("projects", own)));
    }

    /** Leaves out events that moved money, which are already on the timeline as a payment or a ledger entry. */
    @Override
    public List<TimelineEntry> events(Account account, int limit) {

        return store.notes(account.id(), limit).stream()
                .map(row -> new TimelineEntry(
                        row.event().date(),
                        row.name() + ": " + Words.label(row.event().kind()).toLowerCase(Locale.ROOT),
                        row.event().detail(),
                        null,
                        "/projects/" + row.projectId()))
                .toList();
    }
}
