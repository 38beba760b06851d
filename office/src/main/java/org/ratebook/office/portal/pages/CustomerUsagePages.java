package org.ratebook.office.portal.pages;

import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.usage.Series;
import org.ratebook.formats.usage.greenbutton.GreenButtonWriter;
import org.ratebook.formats.usage.spreadsheet.MeterCsvWriter;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.metering.pages.UsageCharts;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.OpenRoute;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.portal.CustomerVisit;
import org.ratebook.office.portal.files.UsageFiles;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping(CustomerVisit.PATH)
@OpenRoute(CustomerVisit.GUARD)
record CustomerUsagePages(CustomerServices services, UsageCharts charts, UsageFiles files, OfficeClock clock) {
    /** What one reading of a download covers. */
    enum Detail {
        PERIOD,
        INTERVAL
    }

    @GetMapping("/usage")
    ModelAndView list(CustomerVisit visit) {
        List<ServiceDetails> metered = services.all(visit).stream()
                .filter(details -> !details.installations().isEmpty())
                .toList();
        return metered.size() == 1
                ? show(visit, metered.get(0).id())
                : visit.page("portal/services", "services", metered);
    }

    @GetMapping("/services/{service}/usage")
    ModelAndView show(CustomerVisit visit, @PathVariable long service) {
        ServiceDetails details = services.get(visit, service);
        return visit.page(
                "portal/usage",
                "service",
                details,
                "byPeriod",
                charts.byPeriod(details).orElse(null),
                "daily",
                charts.daily(details).orElse(null));
    }

    @GetMapping("/services/{service}/usage.xml")
    ResponseEntity<Resource> greenButton(
            CustomerVisit visit, @PathVariable long service, @RequestParam(defaultValue = "period") Detail by) {
        List<Series> series = series(services.get(visit, service), by);
        return Downloads.large(
                name(visit, by) + ".xml",
                MediaType.APPLICATION_ATOM_XML,
                out -> GreenButtonWriter.write(series, new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    }

    @GetMapping("/services/{service}/usage.csv")
    ResponseEntity<Resource> csv(
            CustomerVisit visit, @PathVariable long service, @RequestParam(defaultValue = "period") Detail by) {
        ServiceDetails details = services.get(visit, service);
        List<Series> series = series(details, by);
        return Downloads.large(
                name(visit, by) + ".csv",
                MediaType.parseMediaType("text/csv;charset=UTF-8"),
                out -> MeterCsvWriter.write(
                        series, files.zone(details), new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    }

    private List<Series> series(ServiceDetails details, Detail by) {
        List<Series> series = by == Detail.PERIOD ? files.periods(details) : files.intervals(details, clock.today());
        if (series.isEmpty()) {
            throw new Refusal("There is no such use to download yet.", "Come back after your next bill.");
        }
        return series;
    }

    private static String name(CustomerVisit visit, Detail by) {
        return "usage-" + visit.account().number() + "-by-" + Words.of(by);
    }
}
