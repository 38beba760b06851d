package org.ratebook.office.applications;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.applications.sql.ApplicationStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The queue of direct move-ins. Each waits until its credit is decided and staff have reviewed its concerns. */
@Component
public class MoveInReviews implements WorkSource {
    private final ApplicationStore store;
    private final Services services;

    MoveInReviews(ApplicationStore store, Services services) {
        this.store = store;
        this.services = services;
    }

    /**
     * What remains to be settled for one move-in.
     *
     * @param credit why credit is undecided; empty once it has been checked
     */
    public record Review(
            long serviceId,
            String account,
            String name,
            String address,
            String book,
            LocalDate startsOn,
            List<String> credit,
            List<String> concerns) {}

    @Override
    public List<WorkItem> waiting(LocalDate today) {
        return List.of(new WorkItem(
                store.countReviews(),
                "Move-ins to review",
                "/move-in-reviews",
                Tone.WARNING,
                Permission.SERVE_CUSTOMERS));
    }

    /** Records that staff have reviewed the concerns. The credit check is still needed. */
    @Transactional
    public void close(long serviceId, LocalDate today) {
        ServiceDetails details = services.get(serviceId);
        if (!store.markReviewed(serviceId, today)) {
            throw new Refusal("This move-in has no review waiting.", "Open the list again.");
        }
        services.log(details, "Reviewed the move-in");
    }
}
