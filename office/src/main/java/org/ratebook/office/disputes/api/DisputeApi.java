package org.ratebook.office.disputes.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.disputes.Appeal;
import org.ratebook.office.disputes.Dispute;
import org.ratebook.office.disputes.DisputeDecision;
import org.ratebook.office.disputes.DisputeQueries;
import org.ratebook.office.disputes.DisputeRequests;
import org.ratebook.office.disputes.DisputeReviews;
import org.ratebook.office.disputes.Disputes;
import org.ratebook.office.disputes.NewDispute;
import org.ratebook.office.disputes.files.DisputeLetters;
import org.ratebook.office.disputes.sql.DisputeStore;
import org.ratebook.office.payments.CounterPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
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
@Requires(Permission.SERVE_CUSTOMERS)
@Tag(name = "Disputes")
record DisputeApi(
        Disputes disputes,
        DisputeReviews reviews,
        DisputeStore store,
        DisputeLetters letters,
        Accounts accounts,
        OfficeClock clock) {

    @GetMapping("/disputes")
    @Requires(Permission.VIEW)
    @Operation(summary = "The open disputes, the one that is due soonest first")
    Paged<Dispute> queue(Paging paging) {
        return store.open(clock.today(), paging);
    }

    @GetMapping("/accounts/{number}/disputes")
    @Requires(Permission.VIEW)
    Paged<Dispute> ofAccount(@PathVariable String number, Paging paging) {
        return store.ofAccount(accounts.get(number).id(), paging);
    }

    @PostMapping("/accounts/{number}/disputes")
    Dispute raise(@PathVariable String number, @RequestBody NewDispute raised) {
        return disputes.raise(accounts.get(number).id(), raised, clock.today());
    }

    @GetMapping("/disputes/{id}")
    @Requires(Permission.VIEW)
    DisputeQueries.Details get(@PathVariable long id) {
        return store.details(id, clock.today());
    }

    @GetMapping("/disputes/{id}/rounds/{rung}/letter.pdf")
    @Requires(Permission.VIEW)
    ResponseEntity<byte[]> letter(@PathVariable long id, @PathVariable int rung) {
        return letters.download(id, rung);
    }

    @PostMapping("/disputes/{id}/hearing")
    Dispute hear(@PathVariable long id, @RequestBody DisputeRequests.Hearing hearing) {
        return reviews.hear(id, hearing.heard(), clock.today());
    }

    @PostMapping("/disputes/{id}/answer")
    Dispute answer(@PathVariable long id, @RequestBody DisputeDecision answer) {
        return reviews.answer(id, answer, clock.today());
    }

    @PostMapping("/disputes/{id}/approve")
    @Requires(Permission.APPROVE)
    Dispute approve(@PathVariable long id, @RequestBody DisputeRequests.Approved approved) {
        return reviews.approve(id, approved.position(), approved.date(), approved.authority(), clock.today());
    }

    @PostMapping("/disputes/{id}/send-back")
    @Requires(Permission.APPROVE)
    Dispute sendBack(@PathVariable long id, @RequestBody Reason why) {
        return reviews.sendBack(id, why.reason(), clock.today());
    }

    @PostMapping("/disputes/{id}/appeal")
    Dispute appeal(@PathVariable long id, @RequestBody Appeal appeal) {
        return disputes.appeal(id, appeal, clock.today());
    }

    @PostMapping("/disputes/{id}/unable-to-pay")
    Dispute unableToPay(@PathVariable long id, @RequestBody DisputeRequests.Day day) {
        return disputes.reportUnableToPay(id, day.date(), clock.today());
    }

    @PostMapping("/disputes/{id}/close")
    Dispute close(@PathVariable long id, @RequestBody DisputeRequests.Day day) {
        return disputes.close(id, day.date(), clock.today());
    }

    @PostMapping("/disputes/{id}/payments")
    @Requires(Permission.TAKE_PAYMENTS)
    @Operation(summary = "Pay the disputed charge, under protest or in trust")
    Payment pay(@PathVariable long id, @RequestBody CounterPayment typed) {
        return disputes.pay(id, typed, clock.today());
    }
}
