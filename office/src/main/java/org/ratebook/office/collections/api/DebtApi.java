package org.ratebook.office.collections.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.collections.AssessedCharges;
import org.ratebook.office.collections.BadDebts;
import org.ratebook.office.collections.sql.AssessedChargeStore;
import org.ratebook.office.ledger.LedgerEntry;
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
@Requires(Permission.APPROVE)
@Tag(name = "Collections")
record DebtApi(
        Accounts accounts, AssessedCharges charges, BadDebts badDebts, OfficeClock clock, AssessedChargeStore store) {

    @GetMapping("/accounts/{number}/charges")
    @Requires(Permission.VIEW)
    @Operation(summary = "An account's fees and late charges, with their working")
    Paged<AssessedCharges.Charge> charges(@PathVariable String number, Paging paging) {
        return store.of(accounts.get(number).id(), paging);
    }

    @PostMapping("/charges")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Charge a fee from the table of a service's book")
    AssessedCharges.Charge charge(@RequestBody AssessedCharges.NewFee fee) {
        return charges.charge(fee, clock.today());
    }

    @PostMapping("/charges/{entryId}/waive")
    @Operation(summary = "Waive a charge that the tariff leaves to staff, with a reason")
    AssessedCharges.Charge waive(@PathVariable long entryId, @RequestBody Reason why) {
        return charges.waive(entryId, why.reason(), clock.today());
    }

    @PostMapping("/accounts/{number}/transfer")
    @Operation(summary = "Move the balance to another account of the same customer")
    LedgerEntry transfer(@PathVariable String number, @RequestBody BadDebts.DebtTransfer transfer) {
        return badDebts.transfer(accounts.get(number).id(), transfer.to(), clock.today());
    }

    @PostMapping("/accounts/{number}/referral")
    @Operation(summary = "Refer an unpaid final bill to a collection agency")
    BadDebts.Referral refer(@PathVariable String number, @RequestBody BadDebts.NewReferral referral) {
        return badDebts.refer(accounts.get(number).id(), referral.agency(), clock.today());
    }

    @PostMapping("/accounts/{number}/referral/recall")
    @Operation(summary = "Recall a debt from its agency")
    BadDebts.Referral recall(@PathVariable String number) {
        return badDebts.recall(accounts.get(number).id(), clock.today());
    }

    @PostMapping("/accounts/{number}/write-off")
    @Operation(summary = "Write off a closed account's balance; a later payment is a recovery")
    LedgerEntry writeOff(@PathVariable String number, @RequestBody Reason why) {
        return badDebts.writeOff(accounts.get(number).id(), why.reason(), clock.today());
    }
}
