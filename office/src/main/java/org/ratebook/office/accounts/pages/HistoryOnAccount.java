package org.ratebook.office.accounts.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Holder;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.Service;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.sql.AccountStore;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Puts an account's own history on its timeline: holders, moves, terms and meters. */
@Component
@Order(0)
record HistoryOnAccount(AccountStore accounts, Services services) implements AccountExtension {

    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        List<TimelineEntry> events = new ArrayList<>();
        events.add(new TimelineEntry(account.openedOn(), "Account opened", "", null, null));
        for (Holder holder : accounts.holders(account.id())) {
            if (!holder.since().equals(account.openedOn())) {
                events.add(new TimelineEntry(holder.since(), "Holder added", holder.name(), null, null));
            }
            if (holder.until() != null) {
                events.add(new TimelineEntry(holder.until(), "Holder removed", holder.name(), null, null));
            }
        }
        services.ofAccount(account.id()).forEach(details -> addEvents(details, events));
        Collections.reverse(events);
        return events;
    }

    private static void addEvents(ServiceDetails details, List<TimelineEntry> events) {
        Service service = details.service();
        String href = "/services/" + service.id();
        events.add(new TimelineEntry(
                service.startsOn(),
                service.established() ? "Moved in" : "Service brought over",
                details.label(),
                null,
                href));
        details.terms().stream()
                .skip(1)
                .forEach(terms ->
                        events.add(new TimelineEntry(terms.since(), "Terms changed", terms.describe(), null, href)));
        for (MeterInstallation meter : details.installations()) {
            if (meter.removedOn() != null && !meter.removedOn().equals(service.stopsOn())) {
                events.add(new TimelineEntry(meter.removedOn(), "Meter removed", meter.meter(), null, href));
            }
            if (!meter.setOn().equals(service.startsOn())) {
                events.add(new TimelineEntry(meter.setOn(), "Meter set", meter.meter(), null, href));
            }
        }
        if (service.stopsOn() != null) {
            events.add(new TimelineEntry(service.stopsOn(), "Moved out", details.label(), null, href));
        }
    }
}
