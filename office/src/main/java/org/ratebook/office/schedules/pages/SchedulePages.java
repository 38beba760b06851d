package org.ratebook.office.schedules.pages;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.schedules.Eligibility;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.pages.AccountFrame;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.tasks.TaskOutcome;
import org.ratebook.office.platform.tasks.Tasks;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Reason;
import org.ratebook.office.schedules.Qualifications;
import org.ratebook.office.schedules.Resumptions;
import org.ratebook.office.schedules.ScheduleChange;
import org.ratebook.office.schedules.ScheduleChanges;
import org.ratebook.office.schedules.ScheduleElection;
import org.ratebook.office.schedules.TransferDecision;
import org.ratebook.office.schedules.rules.EligibilityCheck;
import org.ratebook.office.schedules.sql.ScheduleStore;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The queue of transfers, an account's tab, and the forms that change a schedule. */
@Controller
@Requires(Permission.SERVE_CUSTOMERS)
record SchedulePages(
        ScheduleStore store,
        ScheduleChanges changes,
        Qualifications qualifications,
        EligibilityCheck eligibility,
        Resumptions resumptions,
        Services services,
        TariffLibrary library,
        AccountFrames frames,
        Tasks tasks,
        OfficeClock clock) {

    @GetMapping("/schedule-changes")
    @Requires(Permission.VIEW)
    @MenuItem(section = Section.BILLING, order = 50, label = "Schedule transfers")
    ModelAndView queue(Paging paging) {
        return Pages.show("schedules/queue", "changes", store.waiting(paging));
    }

    @PostMapping("/schedule-changes/check")
    ModelAndView checkAll() {
        LocalDate today = clock.today();
        return Pages.redirect(
                "/tasks/{id}",
                tasks.start(
                        "Check every service against its schedule's limits",
                        progress -> new TaskOutcome(
                                "Queued " + Words.count(eligibility.checkAll(today, progress), "service") + ".",
                                "/schedule-changes")));
    }

    @GetMapping("/accounts/{number}/schedules")
    @Requires(Permission.VIEW)
    ModelAndView tab(@PathVariable String number) {
        AccountFrame frame = frames.of(number, "schedules");
        long id = frame.account().id();
        Map<ServiceDetails, List<Qualifications.Fit>> fits = new LinkedHashMap<>();
        services.ofAccount(id).stream()
                .filter(details -> details.service().stopsOn() == null)
                .forEach(details -> fits.put(details, qualifications.of(details, Map.of(), clock.today())));
        return Pages.show("schedules/tab")
                .addObject("frame", frame)
                .addObject("fits", fits)
                .addObject("catalog", library.catalog())
                .addObject("changes", store.ofAccount(id))
                .addObject("resumptions", store.resumptions(id));
    }

    @GetMapping("/services/{id}/elect")
    ModelAndView election(@PathVariable long id, @RequestParam String schedule) {
        return form(services.get(id), schedule, null);
    }

    @PostMapping("/services/{id}/elect")
    ModelAndView elect(@PathVariable long id, @Form ScheduleElection election) {
        return made(changes.elect(id, election, clock.today()));
    }

    @GetMapping("/schedule-changes/{id}")
    @Requires(Permission.VIEW)
    ModelAndView show(@PathVariable long id) {
        ScheduleChange change = store.get(id);
        ServiceDetails details = services.get(change.serviceId());
        return Pages.show("schedules/change")
                .addObject("frame", frames.of(details, "schedules"))
                .addObject("change", change)
                .addObject("details", details)
                .addObject("fits", qualifications.of(details, Map.of(), clock.today()));
    }

    @GetMapping("/schedule-changes/{id}/transfer")
    ModelAndView transferForm(@PathVariable long id, @RequestParam String schedule) {
        ScheduleChange change = store.get(id);
        return form(services.get(change.serviceId()), schedule, change);
    }

    @PostMapping("/schedule-changes/{id}/transfer")
    ModelAndView transfer(@PathVariable long id, @Form TransferDecision transfer) {
        return made(changes.transfer(id, transfer, clock.today()));
    }

    @PostMapping("/schedule-changes/{id}/dismiss")
    ModelAndView dismiss(@PathVariable long id, @Form Reason form) {
        changes.dismiss(id, form.reason(), clock.today());
        return Pages.done("The service stays on its schedule.", "/schedule-changes");
    }

    @GetMapping("/schedule-changes/{id}/letter.pdf")
    @Requires(Permission.VIEW)
    ResponseEntity<byte[]> letter(@PathVariable long id) {
        return Downloads.pdf("schedule-change-" + id + ".pdf", changes.letter(id));
    }

    @GetMapping("/services/{id}/resumption.pdf")
    @Requires(Permission.VIEW)
    ResponseEntity<byte[]> resumptionLetter(@PathVariable long id) {
        return Downloads.pdf("resumption-" + id + ".pdf", resumptions.letter(id));
    }

    private ModelAndView form(ServiceDetails details, String schedule, @Nullable ScheduleChange proposed) {
        Book book = library.book(details.service().book());
        Map<String, Input> inputs = ScheduleCatalog.inputsOf(book, schedule);
        inputs.putAll(Eligibility.questions(book, schedule));
        return Pages.show("schedules/form")
                .addObject("frame", frames.of(details, "schedules"))
                .addObject("details", details)
                .addObject("schedule", schedule)
                .addObject("book", book)
                .addObject("inputs", inputs)
                .addObject("proposed", proposed);
    }

    private static ModelAndView made(ScheduleChange change) {
        return Pages.done("The change is made, and its letter is ready.", "/schedule-changes/{id}", change.id());
    }
}
