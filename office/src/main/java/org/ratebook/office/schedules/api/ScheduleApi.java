package org.ratebook.office.schedules.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Reason;
import org.ratebook.office.schedules.Qualifications;
import org.ratebook.office.schedules.Resumptions;
import org.ratebook.office.schedules.ScheduleChange;
import org.ratebook.office.schedules.ScheduleChanges;
import org.ratebook.office.schedules.ScheduleElection;
import org.ratebook.office.schedules.TransferDecision;
import org.ratebook.office.schedules.sql.ScheduleStore;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Requires(Permission.VIEW)
@Tag(name = "Schedules")
record ScheduleApi(
        ScheduleStore store,
        ScheduleChanges changes,
        Qualifications qualifications,
        Resumptions resumptions,
        Accounts accounts,
        OfficeClock clock) {

    /** Its charge is null when resuming costs nothing. */
    record ResumingQuote(LocalDate on, @Nullable Assessment charge) {}

    @GetMapping("/services/{id}/schedules")
    @Operation(summary = "Each schedule of the service's book, with what stands against it")
    List<Qualifications.Fit> schedules(@PathVariable long id) {
        return qualifications.of(id, clock.today());
    }

    @GetMapping("/services/{id}/resuming")
    @Operation(summary = "What resuming a stopped service would cost today")
    ResumingQuote resuming(@PathVariable long id) {
        return new ResumingQuote(
                clock.today(), resumptions.quote(id, clock.today()).orElse(null));
    }

    @GetMapping("/schedule-changes")
    @Operation(summary = "The services that have crossed a limit of their schedule")
    Paged<ScheduleChange> waiting(Paging paging) {
        return store.waiting(paging);
    }

    @GetMapping("/accounts/{number}/schedule-changes")
    List<ScheduleChange> ofAccount(@PathVariable String number) {
        return store.ofAccount(accounts.get(number).id());
    }

    @PostMapping("/services/{id}/elect")
    @Requires(Permission.SERVE_CUSTOMERS)
    ScheduleChange elect(@PathVariable long id, @RequestBody ScheduleElection election) {
        return changes.elect(id, election, clock.today());
    }

    @PostMapping("/schedule-changes/{id}/transfer")
    @Requires(Permission.SERVE_CUSTOMERS)
    ScheduleChange transfer(@PathVariable long id, @RequestBody TransferDecision transfer) {
        return changes.transfer(id, transfer, clock.today());
    }

    @PostMapping("/schedule-changes/{id}/dismiss")
    @Requires(Permission.SERVE_CUSTOMERS)
    ScheduleChange dismiss(@PathVariable long id, @RequestBody Reason dismissal) {
        return changes.dismiss(id, dismissal.reason(), clock.today());
    }
}
