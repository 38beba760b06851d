package org.ratebook.office.portal;

import java.util.List;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.springframework.stereotype.Component;

/** The services that a customer may see. */
@Component
public record CustomerServices(Services services) {

    public ServiceDetails get(CustomerVisit visit, long id) {
        return visit.own(() -> services.get(id), details -> details.service().accountId());
    }

    public List<ServiceDetails> all(CustomerVisit visit) {
        return services.ofAccount(visit.account().id());
    }
}
