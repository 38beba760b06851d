package org.ratebook.office.deposits.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.DepositDemands;
import org.ratebook.office.deposits.DepositReturns;
import org.ratebook.office.deposits.DepositState;
import org.ratebook.office.deposits.DepositView;
import org.ratebook.office.deposits.NewSecurity;
import org.ratebook.office.deposits.SecurityDeposits;
import org.ratebook.office.deposits.files.DepositPdfs;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.payments.CounterPayment;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Reason;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/deposits")
@Requires(Permission.VIEW)
@Tag(name = "Credit and deposits")
record DepositApi(
        DepositStore store,
        SecurityDeposits deposits,
        DepositDemands demands,
        DepositReturns returns,
        DepositPdfs pdfs,
        OfficeClock clock) {

    @GetMapping
    @Operation(summary = "The deposits in one state, newest first")
    Paged<Deposit> list(@RequestParam(defaultValue = "held") String state, Paging paging) {
        return store.in(Words.parse(DepositState.class, state), paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "A deposit, its history, and what can be done with it today")
    DepositView get(@PathVariable long id) {
        return deposits.view(id, clock.today());
    }

    @GetMapping("/{id}/pdf")
    @Operation(summary = "A deposit's notice or receipt")
    ResponseEntity<byte[]> print(@PathVariable long id) {
        return pdfs.download(id);
    }

    @PostMapping("/{id}/ask")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Ask for a proposed deposit")
    Deposit ask(@PathVariable long id, @RequestBody DepositDemands.Asking asking) {
        return demands.ask(id, asking.inputs(), asking.onNextBill(), clock.today());
    }

    @PostMapping("/{id}/payments")
    @Requires(Permission.TAKE_PAYMENTS)
    @Operation(summary = "Take all or part of a deposit", description = "A reference posts once.")
    Deposit pay(@PathVariable long id, @RequestBody CounterPayment payment) {
        return deposits.pay(id, payment, clock.today());
    }

    @PostMapping("/{id}/security")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Accept or renew security in place of cash")
    Deposit secure(@PathVariable long id, @RequestBody NewSecurity security) {
        return deposits.secure(id, security, clock.today());
    }

    @PostMapping("/{id}/waive")
    @Requires(Permission.APPROVE)
    @Operation(summary = "Stop asking for a deposit")
    Deposit waive(@PathVariable long id, @RequestBody Reason why) {
        return deposits.waive(id, why.reason(), clock.today());
    }

    @PostMapping("/{id}/return")
    @Requires(Permission.APPROVE)
    @Operation(summary = "Return a deposit before its time")
    Deposit giveBack(@PathVariable long id, @RequestBody Reason why) {
        return returns.returnEarly(id, why.reason(), clock.today());
    }

    @PostMapping("/{id}/resize")
    @Requires(Permission.APPROVE)
    @Operation(summary = "Size a deposit again after use has moved")
    Deposit resize(@PathVariable long id, @RequestBody SecurityDeposits.Estimates estimates) {
        return deposits.resize(id, estimates.inputs(), clock.today());
    }

    @PostMapping("/{id}/deduct")
    @Requires(Permission.APPROVE)
    @Operation(summary = "Take overdue bills from a deposit")
    Deposit deduct(@PathVariable long id) {
        return deposits.deduct(id, clock.today());
    }
}
