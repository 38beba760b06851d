package org.ratebook.office.supply.api;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Reason;
import org.ratebook.office.supply.NewWorksheet;
import org.ratebook.office.supply.Worksheet;
import org.ratebook.office.supply.WorksheetCalendar;
import org.ratebook.office.supply.Worksheets;
import org.ratebook.office.supply.sql.WorksheetStore;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/worksheets")
@Requires(Permission.VIEW)
@Tag(name = "Supply")
record WorksheetApi(Worksheets worksheets, WorksheetStore store, WorksheetCalendar calendar, OfficeClock clock) {

    record WorksheetDetails(Worksheet worksheet, Worksheet.Working working) {}

    @GetMapping
    Paged<Worksheet> list(Paging paging) {
        return store.list(paging);
    }

    @GetMapping("/due")
    List<WorksheetCalendar.Review> due() {
        return calendar.reviews(clock.today());
    }

    @GetMapping("/figures")
    WorksheetCalendar.Start figures(
            @RequestParam String book, @RequestParam String kind, @RequestParam LocalDate effective) {
        return calendar.start(book, kind, effective);
    }

    @GetMapping("/{id}")
    WorksheetDetails get(@PathVariable long id) {
        return new WorksheetDetails(store.get(id), store.working(id));
    }

    @PostMapping
    @Requires(Permission.RUN_BILLS)
    Worksheet prepare(@RequestBody NewWorksheet request) {
        return worksheets.prepare(request, clock.today());
    }

    @PostMapping("/{id}/adopt")
    @Requires(Permission.SET_RATES)
    Worksheet adopt(@PathVariable long id, @RequestBody Worksheets.Adoption request) {
        return worksheets.adopt(id, request.authority(), clock.today());
    }

    @PostMapping("/{id}/discard")
    @Requires(Permission.RUN_BILLS)
    Worksheet discard(@PathVariable long id, @RequestBody Reason request) {
        return worksheets.discard(id, request.reason(), clock.today());
    }
}
