package org.ratebook.office.reports.pages;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.files.Exports;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.reports.DateRange;
import org.ratebook.office.reports.Report;
import org.ratebook.office.reports.Report.Span;
import org.ratebook.office.reports.ReportPage;
import org.ratebook.office.reports.Reports;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.VIEW)
@Tag(name = "Reports")
record ReportRoutes(Reports reports, Exports exports, OfficeClock clock) {

    record ReportListing(String name, String title, String description, Span span) {}

    @GetMapping("/reports")
    @MenuItem(section = Section.REPORTS, order = 10, label = "Reports")
    ModelAndView index() {
        return Pages.show("reports/index", "reports", reports.all());
    }

    @GetMapping("/reports/{name}")
    ModelAndView show(
            @PathVariable String name,
            @RequestParam(required = false) @Nullable LocalDate from,
            @RequestParam(required = false) @Nullable LocalDate to,
            Paging paging) {
        return Pages.show("reports/report", "report", reports.named(name), "result", rows(name, from, to, paging));
    }

    @GetMapping({"/reports/{name}/csv", "/api/v1/reports/{name}/csv"})
    @Operation(summary = "A whole report as CSV")
    ResponseEntity<Resource> csv(
            @PathVariable String name,
            @RequestParam(required = false) @Nullable LocalDate from,
            @RequestParam(required = false) @Nullable LocalDate to) {
        Report report = reports.named(name);
        DateRange dates = DateRange.orMonthToDate(from, to, clock.today());
        String days = report.span() == Span.AS_OF ? dates.to().toString() : dates.from() + "-to-" + dates.to();
        return exports.download(name + "-" + days + ".csv", out -> reports.write(report, dates, out));
    }

    @GetMapping("/api/v1/reports")
    @ResponseBody
    @Operation(summary = "The reports on offer")
    List<ReportListing> list() {
        return reports.all().stream()
                .map(report -> new ReportListing(report.name(), report.title(), report.description(), report.span()))
                .toList();
    }

    @GetMapping("/api/v1/reports/{name}")
    @ResponseBody
    @Operation(summary = "A page of a report, with its totals", description = "By default, the month to date.")
    ReportPage rows(
            @PathVariable String name,
            @RequestParam(required = false) @Nullable LocalDate from,
            @RequestParam(required = false) @Nullable LocalDate to,
            Paging paging) {
        return reports.page(reports.named(name), DateRange.orMonthToDate(from, to, clock.today()), paging);
    }
}
