package org.ratebook.office.billing;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ratebook.engine.rating.ScheduleNeeds;
import org.ratebook.office.billing.sql.BillingBacklogQueries;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** What is waiting to be billed, and what blocks it. */
@Component
public record BillingBacklog(BillingBacklogQueries queries, TariffLibrary library) {

    /** A rate factor that services due for billing need, and the first day for which it is missing. */
    public record MissingValue(String book, String name, String label, LocalDate from) {
        @Override
        public String toString() {
            return "%s has no value '%s' (%s) for %s".formatted(book, name, label, from);
        }
    }

    /** The services that a run, or its preview, set aside and that no later run has tried. */
    public Paged<UnbilledService> setAside(long runId, boolean previewed, Paging paging) {
        return queries.setAside(runId, previewed, paging);
    }

    /** The values that a run would lack, as far as can be told without pricing; a preview is exact. */
    public List<MissingValue> missingValues(BillRunRequest request) {
        TariffCatalog catalog = library.catalog();
        Map<String, MissingValue> missing = new TreeMap<>();
        for (BillingBacklogQueries.ScheduleDue due : queries.schedulesDue(request)) {
            if (catalog.ids().contains(due.book())
                    && catalog.book(due.book()).schedules().containsKey(due.schedule())) {
                Edition edition = catalog.edition(due.book());
                LocalDate until =
                        Collections.max(List.of(due.until(), due.since().plusDays(1)));
                ScheduleNeeds.of(edition.book(), due.schedule())
                        .values()
                        .forEach((name, spec) -> edition.firstDayWithout(name, due.since(), until)
                                .filter(day -> !due.given().contains(name))
                                .ifPresent(day -> missing.merge(
                                        due.book() + " " + name,
                                        new MissingValue(due.book(), name, spec.label(), day),
                                        (one, other) -> one.from().isBefore(other.from()) ? one : other)));
            }
        }
        return List.copyOf(missing.values());
    }
}
