package org.ratebook.office.fieldwork.pages;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountTab;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.sql.FieldOrderStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Field orders on the home page and on the account. */
@Component
@Order(40)
record FieldOrdersOnAccount(FieldOrderStore orders) implements AccountExtension, WorkSource {

    @Override
    public List<WorkItem> waiting(LocalDate today) {
        return List.of(new WorkItem(
                orders.countDueBy(today), "Field orders due", "/field-orders", Tone.INFO, Permission.SERVE_CUSTOMERS));
    }

    @Override
    public List<AccountTab> tabs(Account account) {
        return List.of(AccountTab.underMore("Field orders", "field-orders"));
    }

    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        List<TimelineEntry> events = new ArrayList<>();
        for (FieldOrder order : orders.ofAccount(account.id())) {
            String href = "/field-orders/" + order.id();
            if (order.closedOn() != null) {
                events.add(new TimelineEntry(
                        order.closedOn(),
                        order.title() + " " + Words.of(order.status()),
                        requireNonNullElse(order.outcome(), ""),
                        null,
                        href));
            }
            events.add(new TimelineEntry(order.openedOn(), order.title() + " opened", order.purpose(), null, href));
        }
        return events;
    }
}
