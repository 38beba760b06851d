package org.ratebook.office.payments.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.ledger.LedgerEntry;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.NewRefund;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.PaymentReversal;
import org.ratebook.office.payments.PaymentSource;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.payments.Refunds;
import org.ratebook.office.payments.files.Receipts;
import org.ratebook.office.payments.rules.PayerLookup;
import org.ratebook.office.payments.sql.PaymentStore;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Downloads;
import org.springframework.http.ResponseEntity;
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
@Tag(name = "Payments")
record PaymentApi(
        Accounts accounts,
        Payments payments,
        Refunds refunds,
        Receipts receipts,
        OfficeClock clock,
        PaymentStore store) {

    record SentPayment(
            String reference,
            String account,
            LocalDate date,
            Money amount,
            PaymentMethod method,
            @Nullable String memo) {}

    @PostMapping("/payments")
    @Requires(Permission.TAKE_PAYMENTS)
    @Operation(
            summary = "Post a payment",
            description = "A reference posts once, here or as the id in a payments file.")
    Payment take(@RequestBody SentPayment sent) {
        new MoneyChecks().notAfter(sent.date(), clock.today()).refuseIfAny();
        long accountId = PayerLookup.named(sent.account(), accounts).id();
        return payments.take(NewPayment.of(sent.reference(), accountId, sent.date(), sent.amount(), sent.method())
                .from(PaymentSource.of(PaymentSource.Source.API, sent.memo())));
    }

    @GetMapping("/payments")
    @Operation(summary = "Payments, newest first")
    Paged<Payment> list(@RequestParam(required = false) @Nullable LocalDate through, Paging paging) {
        return store.through(through, paging);
    }

    @GetMapping("/accounts/{number}/payments")
    @Operation(summary = "An account's payments, newest first")
    Paged<Payment> ofAccount(@PathVariable String number, Paging paging) {
        return payments.of(accounts.get(number).id(), paging);
    }

    @GetMapping("/payments/{id}")
    @Operation(summary = "A payment, by its receipt number")
    Payment get(@PathVariable long id) {
        return payments.get(id);
    }

    @GetMapping("/payments/{id}/receipt.pdf")
    @Operation(summary = "A payment's receipt")
    ResponseEntity<byte[]> receipt(@PathVariable long id) {
        return Downloads.pdf("receipt-" + id + ".pdf", receipts.pdf(id));
    }

    @PostMapping("/payments/{id}/reverse")
    @Requires(Permission.APPROVE)
    @Operation(summary = "Reverse a payment that was returned or entered by mistake")
    Payment reverse(@PathVariable long id, @RequestBody PaymentReversal reversal) {
        return reversal.applyTo(id, payments, clock.today());
    }

    @PostMapping("/accounts/{number}/refunds")
    @Requires(Permission.APPROVE)
    @Operation(summary = "Pay back a credit balance")
    LedgerEntry refund(@PathVariable String number, @RequestBody NewRefund refund) {
        return refunds.make(accounts.get(number), refund, clock.today());
    }
}
