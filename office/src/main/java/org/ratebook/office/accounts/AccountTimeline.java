package org.ratebook.office.accounts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.rules.InMemoryPaging;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** What has happened on an account, gathered from each {@link AccountExtension}. */
@Component
public record AccountTimeline(ObjectProvider<AccountExtension> extensions) {
    /**
     * The newest events, newest first. Within a day, later areas' events come first, because they result from earlier
     * areas' events.
     */
    public List<TimelineEntry> latest(Account account, int limit) {
        List<TimelineEntry> events = new ArrayList<>();
        extensions.orderedStream().forEach(extension -> events.addAll(0, extension.events(account, limit)));
        return events.stream()
                .sorted(Comparator.comparing(TimelineEntry::date).reversed())
                .limit(limit)
                .toList();
    }

    public Paged<TimelineEntry> of(Account account, Paging paging) {
        return InMemoryPaging.of(paging, limit -> latest(account, limit));
    }
}
