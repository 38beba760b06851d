package org.ratebook.office.deposits.files;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.deposits.CreditChecks;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.DepositEvent;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.ledger.files.AccountRowReader;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.platform.files.Importer;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** Cash deposits brought over from the former system, one an account and book. */
@Component
record DepositImporter(
        AccountRowReader accountRowReader,
        DepositStore store,
        CreditChecks checks,
        TariffLibrary library,
        Ledger ledger)
        implements Importer {

    private record Held(Money amount, LocalDate since, Optional<String> book) {}

    @Override
    public Kind fileKind() {
        return new Kind(
                "deposits",
                Permission.APPROVE,
                "Cash deposits held in the former system: account,amount,since,[book]. since is the day it was paid."
                        + " The book is needed only for an account with service under several.");
    }

    @Override
    public ImportResult load(ImportFile file) {
        TariffCatalog catalog = library.catalog();
        return accountRowReader.loadEach(
                file,
                List.of("account", "amount", "since"),
                row -> {
                    new MoneyChecks().positive(row.money("amount")).refuseIfAny();
                    return new Held(row.money("amount"), row.date("since"), row.optional("book", row::text));
                },
                row -> add(row.account(), row.value(), catalog));
    }

    private boolean add(Account account, Held held, TariffCatalog catalog) {
        List<String> books = checks.books(account.id());
        String book = held.book().orElse(books.size() == 1 ? books.get(0) : "");
        if (!books.contains(book)) {
            throw new Refusal(
                    "The deposit needs the book of one of account " + account.number() + "'s services.",
                    "Give one of: " + String.join(", ", books) + ".");
        }
        String reference = "imported:" + account.id() + ":" + book;
        Optional<Deposit> earlier = store.find(reference);
        if (earlier.isPresent()) {
            DepositEvent first = store.history(earlier.get().id()).get(0);
            if (!first.amount().equals(held.amount()) || !first.date().equals(held.since())) {
                throw new Refusal(
                        "Account " + account.number() + " was already given a deposit of " + first.amount() + " since "
                                + first.date() + ".",
                        "Leave this row out, or add an account's deposits up in one row.");
            }
            return false;
        }
        RuleContext context = catalog.edition(book).context(Words.of(account.accountClass()), held.since());
        context.require(context.terms().deposits(), "deposits");
        String clause = context.require(context.terms().credit(), "credit").clause();
        String what = "Deposit brought over from the former system";
        var asked = new Assessment("deposit", "Deposit", held.amount(), clause, false, List.of(what));
        Deposit deposit = store.addFirst(account.id(), book, reference, asked, held.since());
        long entryId = ledger.post(store.posting(deposit, EntryKind.DEPOSIT, held.since(), what, clause)
                .move(GlAccount.OPENING_BALANCES, deposit.glAccount(), held.amount())
                .build());
        store.settle(store.record(deposit, held.since(), what, held.amount(), entryId), held.since());
        return true;
    }
}
