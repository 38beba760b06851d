package org.ratebook.office.schedules.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountTab;
import org.ratebook.office.platform.Words;
import org.ratebook.office.schedules.ScheduleChange;
import org.ratebook.office.schedules.sql.ScheduleStore;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The account's tab, and changes of schedule on its timeline. */
@Component
@Order(62)
record SchedulesOnAccount(ScheduleStore store) implements AccountExtension {

    @Override
    public List<AccountTab> tabs(Account account) {
        return List.of(AccountTab.underMore("Schedules", "schedules"));
    }

    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        List<TimelineEntry> events = new ArrayList<>();
        for (ScheduleChange change : store.ofAccount(account.id())) {
            String page = "/schedule-changes/" + change.id();
            if (change.decidedOn() != null) {
                String title = change.toSchedule() == null
                        ? "Transfer " + Words.of(change.status())
                        : (change.elected() ? "Elected " : "Transferred to ") + change.toSchedule();
                events.add(new TimelineEntry(
                        change.decidedOn(),
                        title,
                        Objects.requireNonNullElse(change.reason(), change.clause()),
                        null,
                        page));
            }
            if (!change.elected()) {
                events.add(new TimelineEntry(
                        change.raisedOn(),
                        "Crossed a limit of " + change.fromSchedule(),
                        change.says() + " · " + change.clause(),
                        null,
                        page));
            }
        }
        return events;
    }
}
