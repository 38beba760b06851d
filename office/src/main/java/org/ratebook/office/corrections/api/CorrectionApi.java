package org.ratebook.office.corrections.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.corrections.ApprovedTotal;
import org.ratebook.office.corrections.BillCorrections;
import org.ratebook.office.corrections.Correction;
import org.ratebook.office.corrections.CorrectionQueries;
import org.ratebook.office.corrections.NewCorrection;
import org.ratebook.office.corrections.sql.CorrectionStore;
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
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Requires(Permission.SERVE_CUSTOMERS)
@Tag(name = "Corrections")
record CorrectionApi(BillCorrections corrections, CorrectionStore store, Accounts accounts, OfficeClock clock) {

    @GetMapping("/corrections")
    @Requires(Permission.VIEW)
    @Operation(summary = "Drafts, and corrections with newly billed days to take up")
    Paged<Correction> waiting(Paging paging) {
        return store.list(true, paging);
    }

    @GetMapping("/accounts/{number}/corrections")
    @Requires(Permission.VIEW)
    List<Correction> ofAccount(@PathVariable String number) {
        return store.ofAccount(accounts.get(number).id());
    }

    @GetMapping("/corrections/{id}")
    @Requires(Permission.VIEW)
    CorrectionQueries.Details get(@PathVariable long id) {
        return store.details(id);
    }

    @PostMapping("/services/{id}/corrections")
    @Operation(summary = "Preview a correction as a draft")
    CorrectionQueries.Details draft(@PathVariable long id, @RequestBody NewCorrection error) {
        return corrections.draft(id, error, clock.today());
    }

    @PostMapping("/corrections/{id}/rework")
    CorrectionQueries.Details rework(@PathVariable long id) {
        return corrections.rework(id, clock.today());
    }

    @PostMapping("/corrections/{id}/rest")
    CorrectionQueries.Details draftTheRest(@PathVariable long id) {
        return corrections.draftTheRest(id, clock.today());
    }

    @PostMapping("/corrections/{id}/post")
    @Requires(Permission.APPROVE)
    CorrectionQueries.Details post(@PathVariable long id, @RequestBody ApprovedTotal seen) {
        return corrections.post(id, seen.total(), clock.today());
    }

    @PostMapping("/corrections/{id}/discard")
    Correction discard(@PathVariable long id, @RequestBody Reason why) {
        return corrections.discard(id, why.reason(), clock.today());
    }

    @PostMapping("/corrections/{id}/reverse")
    @Requires(Permission.APPROVE)
    Correction reverse(@PathVariable long id, @RequestBody Reason why) {
        return corrections.reverse(id, why.reason(), clock.today());
    }
}
