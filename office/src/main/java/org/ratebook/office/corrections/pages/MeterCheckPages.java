package org.ratebook.office.corrections.pages;

import org.ratebook.engine.corrections.MeterCheckRules;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.corrections.BenchTests;
import org.ratebook.office.corrections.MeterCheck;
import org.ratebook.office.corrections.MeterCheckResult;
import org.ratebook.office.corrections.MeterChecks;
import org.ratebook.office.corrections.NewMeterCheck;
import org.ratebook.office.corrections.files.CorrectionLetters;
import org.ratebook.office.corrections.sql.MeterCheckStore;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Reason;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The queue of tests and re-reads, each one's page, and tests in the shop. */
@Controller
@Requires(Permission.SERVE_CUSTOMERS)
record MeterCheckPages(
        MeterChecks checks,
        BenchTests bench,
        CorrectionLetters letters,
        Services services,
        AccountFrames frames,
        OfficeClock clock,
        MeterCheckStore store) {

    @GetMapping("/meter-checks")
    @Requires(Permission.VIEW)
    @MenuItem(section = Section.METERS, order = 60, label = "Tests and re-reads")
    ModelAndView queue(Paging paging) {
        return Pages.show("corrections/checks", "checks", store.waiting(paging));
    }

    @GetMapping("/services/{id}/meter-checks/new")
    ModelAndView form(@PathVariable long id, @RequestParam(defaultValue = "test") String kind) {
        ServiceDetails details = services.get(id);
        MeterCheckRules.Kind chosen = Words.parse(MeterCheckRules.Kind.class, kind);
        return Pages.show("corrections/ask")
                .addObject("frame", frames.of(details, "corrections"))
                .addObject("details", details)
                .addObject("kind", chosen)
                .addObject("questions", checks.questions(id, chosen, clock.today()));
    }

    @PostMapping("/services/{id}/meter-checks")
    ModelAndView ask(@PathVariable long id, @Form NewMeterCheck asked) {
        return done("Recorded, and a field order is open.", checks.ask(id, asked, clock.today()));
    }

    @GetMapping("/meter-checks/{id}")
    @Requires(Permission.VIEW)
    ModelAndView show(@PathVariable long id) {
        MeterCheck check = store.get(id);
        return Pages.show("corrections/check", "frame", frames.of(check.account(), "corrections"), "check", check);
    }

    @GetMapping("/meter-checks/{id}/letter.pdf")
    @Requires(Permission.VIEW)
    ResponseEntity<byte[]> letter(@PathVariable long id) {
        return Downloads.pdf("meter-check-" + id + ".pdf", letters.ofCheck(id));
    }

    @PostMapping("/meter-checks/{id}/result")
    ModelAndView record(@PathVariable long id, @Form MeterCheckResult result) {
        return done("Result recorded.", checks.record(id, result, clock.today()));
    }

    @PostMapping("/meter-checks/{id}/cancel")
    ModelAndView cancel(@PathVariable long id, @Form Reason form) {
        return done("Cancelled.", checks.cancel(id, clock.today(), form.reason()));
    }

    @GetMapping("/bench-tests")
    @Requires(Permission.VIEW)
    ModelAndView benchTests(Paging paging) {
        return Pages.show("corrections/bench", "tests", store.benchTests(paging));
    }

    @PostMapping("/bench-tests")
    ModelAndView recordBenchTest(@Form BenchTests.BenchTest test) {
        return Pages.done(
                "Recorded the test of meter "
                        + bench.record(test, clock.today()).meter() + ".",
                "/bench-tests");
    }

    private static ModelAndView done(String message, MeterCheck check) {
        return Pages.done(message, "/meter-checks/{id}", check.id());
    }
}
