package org.ratebook.office.ledger.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.ledger.Adjustments;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.EntryReversal;
import org.ratebook.office.ledger.GlCodes.GlCoding;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.LedgerEntries;
import org.ratebook.office.ledger.LedgerEntries.EntryLine;
import org.ratebook.office.ledger.LedgerEntries.RunningEntry;
import org.ratebook.office.ledger.LedgerEntry;
import org.ratebook.office.ledger.NewAdjustment;
import org.ratebook.office.ledger.UnpaidCharge;
import org.ratebook.office.ledger.sql.GlCodeStore;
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
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Requires(Permission.VIEW)
@Tag(name = "Ledger")
record LedgerApi(
        Accounts accounts,
        Ledger ledger,
        LedgerEntries entries,
        Balances balances,
        Adjustments adjustments,
        GlCodeStore glCodes,
        OfficeClock clock) {

    record AccountBalance(String account, LocalDate on, Money balance, Money pastDue, List<UnpaidCharge> unpaid) {}

    record EntryWithLines(LedgerEntry entry, List<EntryLine> lines) {}

    @GetMapping("/accounts/{number}/balance")
    @Operation(summary = "The balance and the unpaid charges at the end of a day, by default today")
    AccountBalance balance(@PathVariable String number, @RequestParam(required = false) @Nullable LocalDate on) {
        long id = accounts.get(number).id();
        LocalDate day = on == null ? clock.today() : on;
        return new AccountBalance(
                number, day, balances.on(id, day), balances.pastDue(id, day), balances.unpaid(id, day));
    }

    @GetMapping("/accounts/{number}/ledger")
    @Operation(summary = "An account's entries, newest first, with the running balance")
    Paged<RunningEntry> entries(@PathVariable String number, Paging paging) {
        return entries.of(accounts.get(number).id(), paging);
    }

    @PostMapping("/accounts/{number}/adjustments")
    @Requires(Permission.APPROVE)
    @Operation(summary = "Credit or charge an account, with a reason")
    LedgerEntry adjust(@PathVariable String number, @RequestBody NewAdjustment adjustment) {
        return adjustments.make(accounts.get(number), adjustment, clock.today());
    }

    @GetMapping("/ledger/entries/{id}")
    @Operation(summary = "An entry with its debits and credits")
    EntryWithLines entry(@PathVariable long id) {
        return new EntryWithLines(ledger.entry(id), entries.lines(id));
    }

    @PostMapping("/ledger/entries/{id}/reverse")
    @Requires(Permission.APPROVE)
    @Operation(summary = "Reverse an adjustment, fee, late charge, refund or opening balance")
    LedgerEntry reverse(@PathVariable long id, @RequestBody EntryReversal reversal) {
        return adjustments.reverse(id, reversal.date(), reversal.reason(), clock.today());
    }

    @GetMapping("/ledger/codes")
    @Operation(summary = "The general-ledger code of each account")
    List<GlCoding> codes() {
        return glCodes.all();
    }
}
