package org.ratebook.office.collections.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.collections.DueNotice;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.collections.CloseOfDay;
import org.ratebook.office.collections.IssuedNotice;
import org.ratebook.office.collections.Notices;
import org.ratebook.office.collections.files.NoticePdfs;
import org.ratebook.office.collections.rules.DoorHangerOrders;
import org.ratebook.office.collections.sql.ClosedDayStore;
import org.ratebook.office.collections.sql.WorklistQueries;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Reason;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Requires(Permission.VIEW)
@Tag(name = "Collections")
record NoticeApi(
        Accounts accounts,
        CloseOfDay closeOfDay,
        ClosedDayStore days,
        WorklistQueries worklists,
        Notices notices,
        DoorHangerOrders doorHangers,
        NoticePdfs pdfs,
        OfficeClock clock) {

    record CloseStatus(@Nullable LocalDate closedThrough, Paged<CloseOfDay.SetAside> setAside) {}

    @GetMapping("/close-of-day")
    @Operation(summary = "The last closed day, and the accounts that were set aside")
    CloseStatus status(Paging paging) {
        return new CloseStatus(days.closedThrough().orElse(null), closeOfDay.setAside(paging));
    }

    @PostMapping("/close-of-day")
    @Requires(Permission.RUN_BILLS)
    @Operation(summary = "Close each open day through a date")
    CloseOfDay.Closing close(@RequestBody CloseOfDay.CloseRequest request) {
        return closeOfDay.through(request.noLaterThan(clock.today()), Progress.NONE);
    }

    @GetMapping("/notices/due")
    @Operation(summary = "The calls, deliveries and postings that wait for staff")
    Paged<WorklistQueries.NoticeTask> tasks(Paging paging) {
        return worklists.tasks(paging);
    }

    @GetMapping("/accounts/{number}/notices")
    @Operation(summary = "An account's notices, newest first")
    Paged<IssuedNotice> of(@PathVariable String number, Paging paging) {
        return notices.of(accounts.get(number).id(), paging);
    }

    @GetMapping("/accounts/{number}/notices/due")
    @Operation(summary = "The notices that are due on an account today")
    List<DueNotice> due(@PathVariable String number) {
        return notices.due(accounts.get(number).id(), clock.today());
    }

    @PostMapping("/accounts/{number}/notices")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Record a call, visit, delivery or posting made today")
    IssuedNotice give(@PathVariable String number, @RequestBody Notices.NewNotice notice) {
        return notices.give(accounts.get(number).id(), notice, clock.today());
    }

    @PostMapping("/accounts/{number}/postings")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Send a crew to post or deliver a notice")
    FieldOrder post(@PathVariable String number, @RequestBody Notices.NewNotice notice) {
        return doorHangers.order(accounts.get(number).id(), notice, clock.today());
    }

    @GetMapping("/notices/{id}/pdf")
    @Operation(summary = "A notice as it is printed")
    ResponseEntity<byte[]> pdf(@PathVariable long id) {
        return Downloads.pdf("notice-" + id + ".pdf", pdfs.pdf(id));
    }

    @PostMapping("/notices/{id}/withdraw")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Withdraw a notice, with a reason")
    IssuedNotice withdraw(@PathVariable long id, @RequestBody Reason why) {
        return notices.withdraw(id, why.reason(), clock.today());
    }
}
