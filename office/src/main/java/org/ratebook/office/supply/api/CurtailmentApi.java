package org.ratebook.office.supply.api;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.supply.Curtailment;
import org.ratebook.office.supply.Curtailments;
import org.ratebook.office.supply.sql.CurtailmentStore;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/curtailments")
@Requires(Permission.VIEW)
@Tag(name = "Supply")
record CurtailmentApi(Curtailments curtailments, CurtailmentStore store, OfficeClock clock) {

    record Apportioned(Curtailment curtailment, List<Curtailment.Priority> priorities) {}

    record Told(int told) {}

    @GetMapping
    Paged<Curtailment> list(Paging paging) {
        return store.list(paging);
    }

    @GetMapping("/{id}")
    Apportioned get(@PathVariable long id) {
        return new Apportioned(store.get(id), store.priorities(id));
    }

    @GetMapping("/{id}/services")
    Paged<Curtailment.Share> shares(@PathVariable long id, Paging paging) {
        return store.shares(store.get(id).id(), paging);
    }

    @PostMapping
    @Requires(Permission.APPROVE)
    Apportioned declare(@RequestBody Curtailment.Request request) {
        return get(curtailments.declare(request).id());
    }

    @PostMapping("/{id}/notices")
    @Requires(Permission.SERVE_CUSTOMERS)
    Told tell(@PathVariable long id, @RequestBody Curtailments.NoticeGiven request) {
        return new Told(curtailments.recordNotice(id, request, clock.today()));
    }

    @PostMapping("/{id}/services/{service}/violations")
    @Requires(Permission.SERVE_CUSTOMERS)
    Curtailments.Violation violation(
            @PathVariable long id, @PathVariable long service, @RequestBody Curtailments.Found request) {
        return curtailments.recordViolation(id, service, request, clock.today());
    }

    @PostMapping("/{id}/end")
    @Requires(Permission.APPROVE)
    Curtailment end(@PathVariable long id, @RequestBody Curtailments.Ending request) {
        return curtailments.end(id, request.lastDay());
    }
}
