package org.ratebook.office.supply.pages;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.ratebook.office.supply.WorksheetCalendar;
import org.ratebook.office.supply.sql.CurtailmentStore;
import org.ratebook.office.supply.sql.FundStore;
import org.ratebook.office.supply.sql.WorksheetStore;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** What supply adds to the home page and an account's timeline. */
@Component
@Order(70)
record SupplyOnAccount(
        WorksheetCalendar calendar, WorksheetStore worksheets, CurtailmentStore curtailments, FundStore funds)
        implements WorkSource, AccountExtension {
    @Override
    public List<WorkItem> waiting(LocalDate today) {
        long due = calendar.reviews(today).stream()
                .filter(WorksheetCalendar.Review::overdue)
                .count();
        long notices = curtailments.countNoticesDue(today);
        long proposed = worksheets.countProposed();
        long requests = funds.countUndecided();
        long contributions = funds.countContributionsDue(today);
        return List.of(
                new WorkItem(
                        notices, "Curtailment notices to give", "/curtailments", Tone.BAD, Permission.SERVE_CUSTOMERS),
                new WorkItem(due, "Supply worksheets due", "/worksheets", Tone.WARNING, Permission.RUN_BILLS),
                new WorkItem(proposed, "Worksheets to adopt", "/worksheets", Tone.INFO, Permission.SET_RATES),
                new WorkItem(requests, "Fund requests to decide", "/funds", Tone.INFO, Permission.APPROVE),
                new WorkItem(contributions, "Fund contributions due", "/funds", Tone.INFO, Permission.APPROVE));
    }

    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        return curtailments.timeline(account.id(), limit);
    }
}
