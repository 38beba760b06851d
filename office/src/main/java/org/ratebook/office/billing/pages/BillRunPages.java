package org.ratebook.office.billing.pages;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.billing.BillRun;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRunResult;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.billing.BillingBacklog;
import org.ratebook.office.billing.UnbilledService;
import org.ratebook.office.billing.files.BillPdfs;
import org.ratebook.office.billing.sql.BillRunStore;
import org.ratebook.office.billing.sql.BillStore;
import org.ratebook.office.billing.sql.BillingBacklogQueries;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.files.Exports;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Bill runs from preview to print file, and the report of what was not billed. */
@Controller
@Requires(Permission.VIEW)
record BillRunPages(
        BillRuns runs,
        BillStore bills,
        BillingBacklog backlog,
        BillPdfs printer,
        Exports exports,
        OfficeClock clock,
        BillRunStore store,
        BillingBacklogQueries queries) {

    @GetMapping("/bill-runs")
    @MenuItem(section = Section.BILLING, order = 10, label = "Bill runs")
    ModelAndView runs(Paging paging) {
        LocalDate today = clock.today();
        return Pages.show("billing/runs", "cycles", queries.cycles(today))
                .addObject("missing", backlog.missingValues(BillRunRequest.all(today)))
                .addObject("runs", store.list(paging));
    }

    @PostMapping("/bill-runs")
    @Requires(Permission.RUN_BILLS)
    ModelAndView preview(@Form BillRunRequest form) {
        return Pages.redirect("/tasks/{id}", runs.startPreview(form));
    }

    @GetMapping("/bill-runs/{id}")
    ModelAndView run(@PathVariable long id, Paging paging) {
        BillRun run = store.get(id);
        Optional<BillRunResult> preview = store.lastPreview(id);
        Paged<UnbilledService> held = backlog.setAside(id, preview.isPresent(), paging);
        List<BillingBacklog.MissingValue> missing =
                held.items().isEmpty() ? List.of() : backlog.missingValues(run.request());
        long parts = (store.countPrinted(id) + BillPdfs.BILLS_A_PART - 1) / BillPdfs.BILLS_A_PART;
        return Pages.show("billing/run", "run", run)
                .addObject("preview", preview.orElse(null))
                .addObject("issued", store.totals(id))
                .addObject("held", held)
                .addObject("missing", missing)
                .addObject("printParts", Math.toIntExact(parts));
    }

    @PostMapping("/bill-runs/{id}/issue")
    @Requires(Permission.RUN_BILLS)
    ModelAndView issue(@PathVariable long id) {
        return Pages.redirect("/tasks/{id}", runs.startIssuing(store.get(id).request()));
    }

    @GetMapping("/bill-runs/{id}/bills")
    ModelAndView billsOfRun(@PathVariable long id, Paging paging) {
        return Pages.show("billing/runBills", "run", store.get(id), "bills", bills.ofRun(id, paging));
    }

    @GetMapping("/bill-runs/{id}/print/{part}")
    ResponseEntity<Resource> printFile(@PathVariable long id, @PathVariable int part) {
        List<Long> billIds = new Paging(Math.max(1, part), BillPdfs.BILLS_A_PART)
                .of(printer.printedBills(store.get(id).id()))
                .items();
        return Downloads.large(
                "bill-run-%d-%d.pdf".formatted(id, part),
                MediaType.APPLICATION_PDF,
                out -> printer.print(billIds, out));
    }

    @GetMapping("/not-billed")
    @MenuItem(section = Section.BILLING, order = 20, label = "Not billed")
    ModelAndView notBilled(@RequestParam(required = false) @Nullable LocalDate on, Paging paging) {
        LocalDate day = on == null ? clock.today() : on;
        return Pages.show("billing/notBilled", "on", day, "services", queries.notBilled(day, paging));
    }

    @GetMapping("/not-billed.csv")
    ResponseEntity<Resource> notBilledFile(@RequestParam LocalDate on) {
        return exports.download("not-billed-" + on + ".csv", out -> queries.write(on, out));
    }
}
