package org.ratebook.office.accounts.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.StaffDecisions;
import org.ratebook.office.accounts.StaffDecisions.StaffDecision;
import org.ratebook.office.accounts.sql.StaffDecisionStore;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** An account's decisions, as JSON. */
@RestController
@RequestMapping("/api/v1/accounts/{number}/decisions")
@Requires(Permission.VIEW)
@Tag(name = "Accounts")
record StaffDecisionApi(StaffDecisions decisions, StaffDecisionStore store, Accounts accounts, OfficeClock clock) {

    @GetMapping
    @Operation(summary = "List what staff decided for an account, newest first")
    Paged<StaffDecision> decisions(@PathVariable String number, Paging paging) {
        return store.of(accounts.get(number), paging);
    }

    @PostMapping
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Record a decision under a clause that leaves the matter to staff")
    StaffDecision recordDecision(@PathVariable String number, @RequestBody StaffDecisions.NewDecision request) {
        return decisions.record(number, request, clock.today());
    }
}
