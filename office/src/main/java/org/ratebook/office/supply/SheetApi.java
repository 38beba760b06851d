package org.ratebook.office.supply;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Reason;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Worksheets through the API. */
@RestController
@RequestMapping("/api/v1/worksheets")
@Requires(Permission.VIEW)
@Tag(name = "Supply")
class SheetApi {
    private final Sheets sheets;
    private final SheetCalendar calendar;
    private final OfficeClock clock;

    SheetApi(Sheets sheets, SheetCalendar calendar, OfficeClock clock) {
        this.sheets = sheets;
        this.calendar = calendar;
        this.clock = clock;
    }

    record WorkedSheet(Sheet worksheet, Sheet.Working working) {}

    @GetMapping
    Paged<Sheet> list(Paging paging) {
        return sheets.list(paging);
    }

    @GetMapping("/due")
    List<SheetCalendar.Review> due() {
        return calendar.reviews(clock.today());
    }

    @GetMapping("/figures")
    SheetCalendar.Start figures(
            @RequestParam String book, @RequestParam String kind, @RequestParam LocalDate effective) {
        return calendar.start(book, kind, effective);
    }

    @GetMapping("/{id}")
    WorkedSheet get(@PathVariable long id) {
        return new WorkedSheet(sheets.get(id), sheets.working(id));
    }

    @PostMapping
    @Requires(Permission.RUN_BILLS)
    Sheet prepare(@RequestBody NewSheet request) {
        return sheets.prepare(request, clock.today());
    }

    @PostMapping("/{id}/adopt")
    @Requires(Permission.SET_RATES)
    Sheet adopt(@PathVariable long id, @RequestBody SheetPages.Adoption request) {
        return sheets.adopt(id, request.authority(), clock.today());
    }

    @PostMapping("/{id}/discard")
    @Requires(Permission.RUN_BILLS)
    Sheet discard(@PathVariable long id, @RequestBody Reason request) {
        return sheets.discard(id, request.reason(), clock.today());
    }
}
