package org.ratebook.office.collections.api;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.collections.Protection;
import org.ratebook.office.collections.Protections;
import org.ratebook.office.collections.Restorations;
import org.ratebook.office.collections.ShutOff;
import org.ratebook.office.collections.ShutOffAnswer;
import org.ratebook.office.collections.ShutOffs;
import org.ratebook.office.collections.Violation;
import org.ratebook.office.collections.Violations;
import org.ratebook.office.collections.sql.ShutOffStore;
import org.ratebook.office.fieldwork.FieldOrder;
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
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Requires(Permission.VIEW)
@Tag(name = "Collections")
record ShutOffApi(
        Accounts accounts,
        ShutOffs shutOffs,
        Restorations restorations,
        Protections protections,
        Violations violations,
        OfficeClock clock,
        ShutOffStore store) {

    @GetMapping("/accounts/{number}/shut-off-check")
    @Operation(
            summary =
                    "May each service be shut off on a day, by default today? Every objection, and the first lawful day")
    List<ShutOffAnswer> ask(@PathVariable String number, @RequestParam(required = false) @Nullable LocalDate on) {
        return shutOffs.checkAll(accounts.get(number).id(), requireNonNullElse(on, clock.today()));
    }

    @GetMapping("/shut-offs")
    @Operation(summary = "Shut-offs, with those not yet restored first")
    Paged<ShutOff> all(Paging paging) {
        return store.all(paging);
    }

    @PostMapping("/shut-offs")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Order a shut-off, if the guard allows it on the day scheduled")
    FieldOrder order(@RequestBody ShutOffs.NewShutOff request) {
        return shutOffs.order(request.serviceId(), request.ground(), request.scheduledFor(), clock.today());
    }

    @GetMapping("/shut-offs/{id}/restoration")
    @Operation(summary = "What restoration takes today; answer the fees' questions as inputs.NAME")
    Restorations.Quote quote(@PathVariable long id, @RequestParam Map<String, String> query) {
        return restorations.quote(id, Restorations.FeeAnswers.inQuery(query), clock.today());
    }

    @PostMapping("/shut-offs/{id}/restoration")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Charge the fees and order the restoration")
    FieldOrder restore(@PathVariable long id, @RequestBody Restorations.FeeAnswers answers) {
        return restorations.order(id, answers.inputs(), clock.today());
    }

    @PostMapping("/shut-offs/{id}/wrongful")
    @Requires(Permission.APPROVE)
    @Operation(summary = "Declare a shut-off wrongful, which makes restoration free")
    ShutOff wrongful(@PathVariable long id, @RequestBody Reason why) {
        return restorations.declareWrongful(id, why.reason(), clock.today());
    }

    @GetMapping("/accounts/{number}/protections")
    @Operation(summary = "An account's circumstances, third party and tenants")
    List<Protection> protections(@PathVariable String number) {
        return protections.of(accounts.get(number).id());
    }

    @PostMapping("/accounts/{number}/protections")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Record a circumstance, a third party or tenants")
    Protection protect(@PathVariable String number, @RequestBody Protections.NewProtection protection) {
        return protections.add(accounts.get(number).id(), protection, clock.today());
    }

    @PostMapping("/protections/{id}/end")
    @Requires(Permission.APPROVE)
    @Operation(summary = "End a protection after today, with a reason")
    Protection end(@PathVariable long id, @RequestBody Reason why) {
        return protections.end(id, why.reason(), clock.today());
    }

    @GetMapping("/accounts/{number}/findings")
    @Operation(summary = "What was found on the book's other grounds for shut-off")
    List<Violation> findings(@PathVariable String number) {
        return violations.of(accounts.get(number).id());
    }

    @PostMapping("/findings")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Record a finding, such as danger or tampering")
    Violation find(@RequestBody Violations.NewFinding finding) {
        return violations.record(finding, clock.today());
    }

    @PostMapping("/findings/{id}/cure")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Record that a finding was put right")
    Violation cure(@PathVariable long id) {
        return violations.cure(id, clock.today());
    }
}
