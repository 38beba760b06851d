package org.ratebook.office.autopay.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.formats.nacha.BankingDays;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.autopay.Authorization;
import org.ratebook.office.autopay.Authorizations;
import org.ratebook.office.autopay.BankReplies;
import org.ratebook.office.autopay.BankReply;
import org.ratebook.office.autopay.Debit;
import org.ratebook.office.autopay.DebitFiles;
import org.ratebook.office.autopay.DebitRun;
import org.ratebook.office.autopay.DebitWriter;
import org.ratebook.office.autopay.DueDebit;
import org.ratebook.office.autopay.DueDebits;
import org.ratebook.office.autopay.StaffAuthorization;
import org.ratebook.office.autopay.WrittenDebitFile;
import org.ratebook.office.autopay.sql.AuthorizationStore;
import org.ratebook.office.autopay.sql.DebitStore;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Reason;
import org.springframework.http.MediaType;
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
@Tag(name = "Bank debit")
record DebitApi(
        Accounts accounts,
        Authorizations authorizations,
        AuthorizationStore authorizationStore,
        DueDebits due,
        DebitWriter writer,
        DebitFiles files,
        BankReplies replies,
        DebitStore debits,
        OfficeClock clock) {

    @GetMapping("/accounts/{number}/bank-debit")
    @Operation(summary = "An account's authorizations, newest first, with their bank numbers masked")
    List<Authorization> authorizations(@PathVariable String number) {
        return authorizationStore.of(accounts.get(number).id());
    }

    @PostMapping("/accounts/{number}/bank-debit")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Record an authorization, in place of any that is in force")
    Authorization authorize(@PathVariable String number, @RequestBody StaffAuthorization given) {
        return given.recordFor(accounts.get(number), authorizations, clock.today());
    }

    @PostMapping("/accounts/{number}/bank-debit/end")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "End the authorization in force")
    List<Authorization> end(@PathVariable String number, @RequestBody Reason ending) {
        authorizations.end(accounts.get(number), ending.reason(), clock.today());
        return authorizations(number);
    }

    @GetMapping("/bank-debit/due")
    @Operation(summary = "The bills that a file would debit", description = "By default, on the next banking day.")
    Paged<DueDebit> due(@RequestParam(required = false) @Nullable LocalDate effective, Paging paging) {
        return paging.of(due.all(effective == null ? BankingDays.after(clock.today()) : effective));
    }

    @PostMapping("/bank-debit/bills/{id}/skip")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Leave one bill for the customer to pay")
    Bill skip(@PathVariable long id) {
        return due.skip(id);
    }

    @PostMapping("/bank-debit/files")
    @Requires(Permission.RUN_BILLS)
    @Operation(summary = "Write a debit file, and post its payments")
    DebitRun write(@RequestBody DebitWriter.DebitRequest request) {
        return writer.write(clock.today(), request.effective());
    }

    @GetMapping("/bank-debit/files")
    @Operation(summary = "Debit files, newest first")
    Paged<WrittenDebitFile> files(Paging paging) {
        return debits.files(paging);
    }

    @GetMapping("/bank-debit/files/{id}/debits")
    @Operation(summary = "A file's debits")
    Paged<Debit> debits(@PathVariable long id, Paging paging) {
        return debits.inFile(id, paging);
    }

    @GetMapping("/bank-debit/files/{id}/nacha")
    @Requires(Permission.RUN_BILLS)
    @Operation(
            summary = "The file for the bank",
            description = "It holds bank numbers in the clear, so each copy is logged.")
    ResponseEntity<byte[]> download(@PathVariable long id) {
        return Downloads.file(files.get(id).fileName(), MediaType.TEXT_PLAIN, files.content(id));
    }

    @PostMapping("/bank-debit/files/{id}/withdraw")
    @Requires(Permission.APPROVE)
    @Operation(summary = "Withdraw a file that the bank never took")
    WrittenDebitFile withdraw(@PathVariable long id, @RequestBody Reason withdrawal) {
        return files.withdraw(id, withdrawal.reason(), clock.today());
    }

    @GetMapping("/bank-debit/replies")
    @Operation(summary = "Returns and notices of change", description = "Send them as the import ach-returns.")
    Paged<BankReply> replies(Paging paging) {
        return debits.replies(paging);
    }

    @PostMapping("/bank-debit/replies/{id}/settle")
    @Requires(Permission.RUN_BILLS)
    @Operation(summary = "Mark one that could not be applied as dealt with")
    BankReply settle(@PathVariable long id) {
        return replies.settle(id);
    }
}
