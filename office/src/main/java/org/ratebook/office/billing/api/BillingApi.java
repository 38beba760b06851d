package org.ratebook.office.billing.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillCancellations;
import org.ratebook.office.billing.BillExplanation;
import org.ratebook.office.billing.BillPart;
import org.ratebook.office.billing.BillRecalculation;
import org.ratebook.office.billing.BillRun;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRunResult;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.billing.UnbilledService;
import org.ratebook.office.billing.files.BillPdfs;
import org.ratebook.office.billing.sql.BillRunStore;
import org.ratebook.office.billing.sql.BillStore;
import org.ratebook.office.billing.sql.BillingBacklogQueries;
import org.ratebook.office.ledger.AccountSummaries;
import org.ratebook.office.ledger.AccountSummary;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.platform.web.Downloads;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Bill runs and bills, as JSON. */
@RestController
@RequestMapping("/api/v1")
@Requires(Permission.VIEW)
@Tag(name = "Billing")
record BillingApi(
        BillRuns runs,
        BillStore bills,
        BillingBacklogQueries backlog,
        BillCancellations cancellations,
        BillRecalculation recalculation,
        BillPdfs printer,
        AccountSummaries summaries,
        Accounts accounts,
        BillRunStore store) {

    record WholeBill(Bill bill, AccountSummary summary, List<BillPart> parts) {}

    record BillRequest(LocalDate on) {}

    record CancelRequest(LocalDate date, String reason) {}

    @GetMapping("/bill-runs")
    @Operation(summary = "List bill runs, latest first")
    Paged<BillRun> runs(Paging paging) {
        return store.list(paging);
    }

    @PostMapping("/bill-runs")
    @Requires(Permission.RUN_BILLS)
    @Operation(summary = "Bill every period that ended by a day; answers when done, and is safe to repeat")
    BillRunResult issue(@RequestBody BillRunRequest request) {
        return runs.issue(request, Progress.NONE);
    }

    @PostMapping("/bill-runs/preview")
    @Requires(Permission.RUN_BILLS)
    @Operation(summary = "Price a run without issuing it")
    BillRunResult preview(@RequestBody BillRunRequest request) {
        return runs.preview(request, Progress.NONE);
    }

    @GetMapping("/bill-runs/{id}")
    @Operation(summary = "Get a bill run")
    BillRun run(@PathVariable long id) {
        return store.get(id);
    }

    @GetMapping("/bill-runs/{id}/bills")
    @Operation(summary = "List a run's bills")
    Paged<Bill> billsOfRun(@PathVariable long id, Paging paging) {
        return bills.ofRun(store.get(id).id(), paging);
    }

    @GetMapping("/bill-runs/{id}/set-aside")
    @Operation(summary = "List the services that a run, or its latest preview, set aside")
    Paged<UnbilledService> setAside(@PathVariable long id, Paging paging) {
        return backlog.setAside(store.get(id).id(), store.lastPreview(id).isPresent(), paging);
    }

    @GetMapping("/not-billed")
    @Operation(summary = "List the services whose bills are due by a day and not issued")
    Paged<UnbilledService> notBilled(@RequestParam LocalDate on, Paging paging) {
        return backlog.notBilled(on, paging);
    }

    @GetMapping("/accounts/{number}/bills")
    @Operation(summary = "List an account's bills, newest first")
    Paged<Bill> billsOfAccount(@PathVariable String number, Paging paging) {
        return bills.ofAccount(accounts.get(number).id(), paging);
    }

    @PostMapping("/accounts/{number}/bills")
    @Requires(Permission.RUN_BILLS)
    @Operation(summary = "Bill one account outside a run, as for a closing bill or a rebill")
    List<Bill> billAccount(@PathVariable String number, @RequestBody BillRequest request) {
        return runs.billAccount(accounts.get(number).id(), request.on());
    }

    @GetMapping("/bills/{id}")
    @Operation(summary = "Get a bill with its account summary, reads and lines")
    WholeBill bill(@PathVariable long id) {
        Bill bill = bills.get(id);
        return new WholeBill(bill, summaries.of(bill.entryId()), bills.parts(id));
    }

    @GetMapping("/bills/{id}/explanation")
    @Operation(summary = "Work a bill out again from what it stored, step by step")
    List<BillExplanation> explanation(@PathVariable long id) {
        return recalculation.explain(bills.get(id));
    }

    @GetMapping("/bills/{id}/pdf")
    @Operation(summary = "Get a bill as PDF")
    ResponseEntity<byte[]> pdf(@PathVariable long id) {
        return Downloads.pdf(BillPdfs.fileName(id), printer.pdf(id));
    }

    @PostMapping("/bills/{id}/cancel")
    @Requires(Permission.APPROVE)
    @Operation(summary = "Cancel a bill and its services' later bills, so that they can be billed again")
    List<Bill> cancel(@PathVariable long id, @RequestBody CancelRequest request) {
        return cancellations.cancel(id, request.date(), request.reason());
    }
}
