package org.ratebook.office.studio.pages;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.files.Exports;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.studio.CheapestSchedules;
import org.ratebook.office.studio.ParallelRun;
import org.ratebook.office.studio.StudioTasks;
import org.ratebook.office.studio.TestPeriod;
import org.ratebook.office.studio.sql.BilledHistoryStore;
import org.ratebook.office.studio.sql.ParallelRunStore;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The two reviews of issued bills that need no draft: cheaper schedules, and the parallel run. */
@Controller
@Requires(Permission.VIEW)
record BillReviewPages(
        TariffLibrary library,
        BilledHistoryStore cheapest,
        ParallelRun parallel,
        ParallelRunStore totals,
        StudioTasks tasks,
        Exports exports,
        OfficeClock clock) {
    @GetMapping("/studio/cheapest")
    @MenuItem(section = Section.RATES, order = 60, label = "Cheapest schedules")
    ModelAndView cheapest(@RequestParam(required = false) @Nullable String book, Paging paging) {
        List<CheapestSchedules.Search> searches = cheapest.searches();
        Optional<CheapestSchedules.Search> shown = searches.stream()
                .filter(search -> book == null || search.book().equals(book))
                .findFirst();
        return Pages.show("studio/cheapest")
                .addObject("catalog", library.catalog())
                .addObject("searches", searches)
                .addObject("search", shown.orElse(null))
                .addObject("period", TestPeriod.yearTo(clock.today()))
                .addObject(
                        "advice",
                        cheapest.advice(
                                shown.map(CheapestSchedules.Search::book).orElse(""), paging));
    }

    @PostMapping("/studio/cheapest")
    @Requires(Permission.RUN_BILLS)
    ModelAndView search(@Form StudioTasks.BookPeriod form) {
        return Pages.redirect("/tasks/{id}", tasks.findCheapest(form));
    }

    @GetMapping("/studio/cheapest.csv")
    ResponseEntity<Resource> cheapestFile(@RequestParam String book) {
        return exports.download("cheapest-schedules-" + book + ".csv", out -> cheapest.writeAdvice(book, out));
    }

    @GetMapping("/studio/parallel-run")
    @MenuItem(section = Section.RATES, order = 70, label = "Parallel run")
    ModelAndView parallelRun(Paging paging) {
        return Pages.show("studio/parallelRun", "summary", totals.summary(), "differences", totals.differences(paging));
    }

    @GetMapping("/studio/parallel-run.csv")
    ResponseEntity<Resource> differencesFile() {
        return exports.download("differences.csv", totals::write);
    }

    @PostMapping("/studio/parallel-run/clear")
    @Requires(Permission.RUN_BILLS)
    ModelAndView clear() {
        parallel.clear();
        return Pages.done("The other system's totals are cleared.", "/studio/parallel-run");
    }
}
