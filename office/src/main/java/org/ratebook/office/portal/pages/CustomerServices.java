package org.ratebook.office.portal.pages;

import java.util.List;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.portal.CustomerVisit;
import org.springframework.stereotype.Component;

/** The services that a customer may see. */
@Component
record CustomerServices(Services services) {
    ServiceDetails get(CustomerVisit visit, long id) {
        return visit.own(() -> services.get(id), details -> details.service().accountId());
    }

    List<ServiceDetails> all(CustomerVisit visit) {
        return services.ofAccount(visit.account().id());
    }
}
