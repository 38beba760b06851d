package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.ledger.AccountRows;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Kind;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.library.Catalog;
import org.ratebook.office.library.Library;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.transfer.ImportFile;
import org.ratebook.office.platform.transfer.ImportResult;
import org.ratebook.office.platform.transfer.Importer;
import org.springframework.stereotype.Component;

/** Cash deposits brought over from the former system, one an account and book. */
@Component
class DepositImporter implements Importer {
    private final AccountRows accountRows;
    private final DepositRows rows;
    private final CreditChecks checks;
    private final Library library;
    private final Ledger ledger;

    DepositImporter(AccountRows accountRows, DepositRows rows, CreditChecks checks, Library library, Ledger ledger) {
        this.accountRows = accountRows;
        this.rows = rows;
        this.checks = checks;
        this.library = library;
        this.ledger = ledger;
    }

    private record Held(Money amount, LocalDate since, Optional<String> book) {}

    @Override
    public String kind() {
        return "deposits";
    }

    @Override
    public String description() {
        return "Cash deposits held in the former system: account,amount,since,[book]. since is the day it was paid."
                + " The book is needed only for an account with service under several.";
    }

    @Override
    public Permission permission() {
        return Permission.APPROVE;
    }

    @Override
    public ImportResult load(ImportFile file) {
        Catalog catalog = library.catalog();
        return accountRows.loadEach(
                file,
                List.of("account", "amount", "since"),
                row -> {
                    new MoneyChecks().positive(row.money("amount")).refuseIfAny();
                    return new Held(row.money("amount"), row.date("since"), row.optional("book", row::text));
                },
                row -> add(row.account(), row.value(), catalog));
    }

    private boolean add(Account account, Held held, Catalog catalog) {
        List<String> books = checks.books(account.id());
        String book = held.book().orElse(books.size() == 1 ? books.get(0) : "");
        if (!books.contains(book)) {
            throw new Refusal(
                    "The deposit needs the book of one of account " + account.number() + "'s services.",
                    "Give one of: " + String.join(", ", books) + ".");
        }
        String reference = "imported:" + account.id() + ":" + book;
        Optional<Deposit> earlier = rows.find(reference);
        if (earlier.isPresent()) {
            DepositEvent first = rows.history(earlier.get().id()).get(0);
            if (!first.amount().equals(held.amount()) || !first.date().equals(held.since())) {
                throw new Refusal(
                        "Account " + account.number() + " was already given a deposit of " + first.amount() + " since "
                                + first.date() + ".",
                        "Leave this row out, or add an account's deposits up in one row.");
            }
            return false;
        }
        Inquiry inquiry = catalog.edition(book).inquiry(Words.of(account.accountClass()), held.since());
        inquiry.require(inquiry.terms().deposits(), "deposits");
        String clause = inquiry.require(inquiry.terms().credit(), "credit").clause();
        String what = "Deposit brought over from the former system";
        var asked = new Assessment("deposit", "Deposit", held.amount(), clause, false, List.of(what));
        Deposit deposit =
                rows.add(account.id(), book, reference, DepositRows.Cause.FIRST, asked, DepositState.DUE, held.since());
        long entryId = ledger.post(rows.posting(deposit, Kind.DEPOSIT, held.since(), what, clause)
                .move(GlAccount.OPENING_BALANCES, deposit.glAccount(), held.amount())
                .build());
        rows.settle(rows.record(deposit, held.since(), what, held.amount(), entryId), held.since());
        return true;
    }
}
