package org.ratebook.office.accounts.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountTimeline;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Contact;
import org.ratebook.office.accounts.Holder;
import org.ratebook.office.accounts.Holders;
import org.ratebook.office.accounts.MoveIn;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.accounts.NewAccount;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.rules.InMemoryPaging;
import org.ratebook.office.accounts.sql.AccountSearch;
import org.ratebook.office.accounts.sql.AccountStore;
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

/** Accounts and their holders, for other systems. */
@RestController
@RequestMapping("/api/v1/accounts")
@Requires(Permission.VIEW)
@Tag(name = "Accounts")
record AccountApi(
        Accounts accounts,
        Holders holders,
        Services services,
        Moves moves,
        AccountSearch search,
        AccountStore store,
        AccountTimeline timeline) {

    record AccountDetails(Account account, List<Holder> holders, List<ServiceDetails> services) {}

    /** @param alsoHolds the number of an account that the same customer already holds */
    record NewCustomer(NewAccount account, @Nullable String alsoHolds, MoveIn service) {}

    record AddedHolder(String name, @Nullable String alsoHolds, LocalDate date) {}

    record RemovedHolder(LocalDate date) {}

    @GetMapping
    @Operation(summary = "List accounts, or with q find them by name, address, account or meter")
    Paged<Account> list(@RequestParam(required = false) @Nullable String q, Paging paging) {
        return q == null
                ? store.list(paging)
                : InMemoryPaging.of(paging, limit -> search.matches(q.strip(), limit))
                        .map(match -> accounts.get(match.number()));
    }

    @GetMapping("/{number}")
    @Operation(summary = "An account with its holders and services")
    AccountDetails get(@PathVariable String number) {
        Account account = accounts.get(number);
        return new AccountDetails(account, store.holders(account.id()), services.ofAccount(account.id()));
    }

    @GetMapping("/{number}/timeline")
    @Operation(summary = "What has happened on an account, newest first")
    Paged<TimelineEntry> timeline(@PathVariable String number, Paging paging) {
        return timeline.of(accounts.get(number), paging);
    }

    @PostMapping
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Move a customer in: open an account and start its first service")
    AccountDetails open(@RequestBody NewCustomer request) {
        return get(moves.moveIn(request.account(), request.alsoHolds(), request.service())
                .number());
    }

    @PostMapping("/{number}/services")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Start another service on an account")
    ServiceDetails addService(@PathVariable String number, @RequestBody MoveIn move) {
        return services.get(moves.moveIn(number, move));
    }

    @PostMapping("/{number}/contact")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Set the mailing address, phone, e-mail and paperless choice")
    Account changeContact(@PathVariable String number, @RequestBody Contact contact) {
        return accounts.changeContact(number, contact);
    }

    @PostMapping("/{number}/holders")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Add a joint holder")
    AccountDetails addHolder(@PathVariable String number, @RequestBody AddedHolder holder) {
        holders.add(number, holder.name(), holder.alsoHolds(), holder.date());
        return get(number);
    }

    @PostMapping("/{number}/holders/{holder}/remove")
    @Requires(Permission.SERVE_CUSTOMERS)
    @Operation(summary = "Remove a joint holder")
    AccountDetails removeHolder(
            @PathVariable String number, @PathVariable long holder, @RequestBody RemovedHolder removal) {
        holders.remove(number, holder, removal.date());
        return get(number);
    }
}
