package org.ratebook.office.corrections.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.ratebook.engine.corrections.MeterCheckRules;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.corrections.BenchTests;
import org.ratebook.office.corrections.MeterCheck;
import org.ratebook.office.corrections.MeterCheckResult;
import org.ratebook.office.corrections.MeterChecks;
import org.ratebook.office.corrections.NewMeterCheck;
import org.ratebook.office.corrections.sql.MeterCheckStore;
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
@Tag(name = "Meter checks")
record MeterCheckApi(
        MeterChecks checks, BenchTests bench, Accounts accounts, OfficeClock clock, MeterCheckStore store) {

    @GetMapping("/meter-checks")
    @Requires(Permission.VIEW)
    @Operation(summary = "Checks to be done, and tests whose bills are still to be corrected")
    Paged<MeterCheck> waiting(Paging paging) {
        return store.waiting(paging);
    }

    @GetMapping("/accounts/{number}/meter-checks")
    @Requires(Permission.VIEW)
    List<MeterCheck> ofAccount(@PathVariable String number) {
        return store.ofAccount(accounts.get(number).id());
    }

    @GetMapping("/meter-checks/{id}")
    @Requires(Permission.VIEW)
    MeterCheck get(@PathVariable long id) {
        return store.get(id);
    }

    @PostMapping("/services/{id}/meter-checks/quote")
    @Operation(summary = "The days and the fee of a check, without asking for it")
    MeterCheckRules.Quote quote(@PathVariable long id, @RequestBody NewMeterCheck asked) {
        return checks.quote(id, asked);
    }

    @PostMapping("/services/{id}/meter-checks")
    MeterCheck ask(@PathVariable long id, @RequestBody NewMeterCheck asked) {
        return checks.ask(id, asked, clock.today());
    }

    @PostMapping("/meter-checks/{id}/result")
    MeterCheck record(@PathVariable long id, @RequestBody MeterCheckResult result) {
        return checks.record(id, result, clock.today());
    }

    @PostMapping("/meter-checks/{id}/cancel")
    MeterCheck cancel(@PathVariable long id, @RequestBody Reason why) {
        return checks.cancel(id, clock.today(), why.reason());
    }

    @PostMapping("/bench-tests")
    BenchTests.BenchTest recordBenchTest(@RequestBody BenchTests.BenchTest test) {
        return bench.record(test, clock.today());
    }
}
