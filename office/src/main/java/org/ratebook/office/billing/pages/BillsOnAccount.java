package org.ratebook.office.billing.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountPanel;
import org.ratebook.office.accounts.pages.AccountTab;
import org.ratebook.office.accounts.pages.HeaderFigure;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.platform.web.Tone;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Bills on the account page: a tab, the latest few on the overview, and the last one in the header. */
@Component
@Order(25)
record BillsOnAccount(Bills bills) implements AccountExtension {
    private static final int SHOWN = 4;

    @Override
    public List<HeaderFigure> figures(Account account, LocalDate today) {
        return latest(account, SHOWN).stream()
                .filter(bill -> !bill.cancelled())
                .limit(1)
                .map(bill -> new HeaderFigure(
                        "Last bill, due " + Show.date(bill.due()),
                        bill.total().display(),
                        Tone.PLAIN,
                        "/bills/" + bill.id()))
                .toList();
    }

    @Override
    public List<AccountTab> tabs(Account account) {
        return List.of(new AccountTab("Bills", "bills"));
    }

    @Override
    public List<AccountPanel> panels(Account account) {
        return List.of(
                new AccountPanel("billing/latestBills", Map.of("account", account, "bills", latest(account, SHOWN))));
    }

    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        List<TimelineEntry> events = new ArrayList<>();
        for (Bill bill : latest(account, limit)) {
            String href = "/bills/" + bill.id();
            if (bill.cancelledOn() != null) {
                events.add(new TimelineEntry(
                        bill.cancelledOn(),
                        "Bill " + bill.id() + " cancelled",
                        Show.text(bill.cancelReason()),
                        bill.total().negated(),
                        href));
            }
            events.add(new TimelineEntry(
                    bill.presented(), "Bill " + bill.id(), "Due " + Show.date(bill.due()), bill.total(), href));
        }
        return events;
    }

    private List<Bill> latest(Account account, int count) {
        return bills.ofAccount(account.id(), Paging.first(count)).items();
    }
}
