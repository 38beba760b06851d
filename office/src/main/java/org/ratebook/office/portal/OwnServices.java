package org.ratebook.office.portal;

import java.util.List;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.springframework.stereotype.Component;

/** The services that a customer may see. */
@Component
class OwnServices {
    private final Services services;

    OwnServices(Services services) {
        this.services = services;
    }

    ServiceDetails get(Visit visit, long id) {
        return visit.own(() -> services.get(id), details -> details.service().accountId());
    }

    List<ServiceDetails> all(Visit visit) {
        return services.ofAccount(visit.account().id());
    }
}
