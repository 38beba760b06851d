package org.ratebook.office.portal.pages;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.ratebook.office.portal.CustomerRequest;
import org.ratebook.office.portal.CustomerRequests;
import org.ratebook.office.portal.sql.CustomerRequestStore;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** Customers' requests as staff see them, on pages and in the API. */
@Controller
@Requires(Permission.VIEW)
@Tag(name = "Customer requests")
record RequestQueueRoutes(CustomerRequests requests, CustomerRequestStore store, OfficeClock clock)
        implements WorkSource {
    static final String PATH = "/customer-requests";

    record RequestAnswer(String answer) {}

    @Override
    public List<WorkItem> waiting(LocalDate today) {
        return List.of(new WorkItem(
                store.countWaiting(), "Portal requests to answer", PATH, Tone.WARNING, Permission.SERVE_CUSTOMERS));
    }

    @GetMapping(PATH)
    @MenuItem(section = Section.CUSTOMERS, order = 70, label = "Portal requests")
    ModelAndView page(@RequestParam(defaultValue = "false") boolean answered, Paging paging) {
        return Pages.show("portal/queue", "requests", store.list(answered, paging));
    }

    @PostMapping(PATH + "/{id}/answer")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView answer(@PathVariable long id, @Form RequestAnswer form) {
        requests.answer(id, form.answer(), clock.today());
        return Pages.done("The customer has your answer.", PATH);
    }

    @GetMapping("/api/v1" + PATH)
    @ResponseBody
    Paged<CustomerRequest> listRequests(@RequestParam(defaultValue = "false") boolean answered, Paging paging) {
        return store.list(answered, paging);
    }

    @PostMapping("/api/v1" + PATH + "/{id}/answer")
    @Requires(Permission.SERVE_CUSTOMERS)
    @ResponseBody
    CustomerRequest answerRequest(@PathVariable long id, @RequestBody RequestAnswer body) {
        return requests.answer(id, body.answer(), clock.today());
    }
}
