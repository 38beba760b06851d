package org.ratebook.office.deposits.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.deposits.AccountCredit;
import org.ratebook.office.deposits.CreditView;
import org.ratebook.office.deposits.StaffMarks;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/accounts/{number}/credit")
@Requires(Permission.SERVE_CUSTOMERS)
@Tag(name = "Credit and deposits")
record CreditApi(Accounts accounts, AccountCredit credit, StaffMarks marks, OfficeClock clock) {

    @GetMapping
    @Requires(Permission.VIEW)
    @Operation(summary = "An account's rating, deposits, credit decisions and record")
    CreditView get(@PathVariable String number) {
        return credit.view(accounts.get(number), clock.today());
    }

    @PostMapping("/check")
    @Operation(
            summary = "Apply the book's credit tests, and ask for any deposit",
            description = "A reference acts once.")
    CreditView check(@PathVariable String number, @RequestBody AccountCredit.Check check) {
        credit.check(accounts.get(number), check, clock.today());
        return get(number);
    }

    @PostMapping("/marks")
    @Operation(summary = "Record a bankruptcy or a credit risk")
    CreditView mark(@PathVariable String number, @RequestBody StaffMarks.NewMark mark) {
        marks.add(accounts.get(number).id(), mark, clock.today());
        return get(number);
    }

    @PostMapping("/marks/{id}/withdraw")
    @Requires(Permission.APPROVE)
    @Operation(summary = "Withdraw a mark that was made in error")
    CreditView withdraw(@PathVariable String number, @PathVariable long id) {
        marks.withdraw(accounts.get(number).id(), id, clock.today());
        return get(number);
    }
}
