package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ratebook.office.accounts.rules.FieldRefusals;
import org.ratebook.office.accounts.sql.AccountStore;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Locks;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Opens, finds and changes accounts. */
@Component
public class Accounts {
    /** Numbers appear in links and on payment stubs, so they keep to characters that are safe in both. */
    private static final Pattern NUMBER = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._-]{0,39}");

    private final Locks locks;
    private final ChangeLog changes;
    private final AccountStore store;

    Accounts(Locks locks, ChangeLog changes, AccountStore store) {
        this.locks = locks;
        this.changes = changes;
        this.store = store;
    }

    public Optional<Account> find(String number) {
        return store.find(number);
    }

    public Account get(String number) {
        return find(number).orElseThrow(() -> new NotFound("Account " + number));
    }

    public Account get(long id) {
        return Optional.ofNullable(byId(new long[] {id}).get(id))
                .orElseThrow(() -> new NotFound("The account with id " + id));
    }

    /** The accounts with these ids; an unknown id is left out. */
    public Map<Long, Account> byId(long[] ids) {
        return store.byId(ids);
    }

    /** The id of each of these numbers; an unknown number is left out. */
    public Map<String, Long> ids(Collection<String> numbers) {
        return store.ids(numbers);
    }

    /** Those of these books that some service is or was under. */
    public List<String> booksInUse(List<String> books) {
        return store.booksInUse(books);
    }

    @Transactional
    public Account open(NewAccount request, LocalDate on) {
        locks.hold(Moves.LOCK);
        String number = request.number() == null ? store.nextNumber() : request.number();
        check(number, request);
        if (find(number).isPresent()) {
            throw FieldRefusals.of(
                    "number",
                    "Account " + number + " already exists.",
                    "Give another number, or leave it blank to take the next free one.");
        }
        store.openAll(List.of(new AccountStore.Opening(number, request, on)));
        changes.record("account", number, "Opened the account for " + Holders.addressee(request.holders()));
        return get(number);
    }

    @Transactional
    public Account changeContact(String number, Contact contact) {
        contact.check();
        Account account = get(number);
        if (!account.contact().equals(contact)) {
            store.setContact(account.id(), contact);
            store.addSearchWords(Map.of(account.id(), contact.mailingAddress()));
            changes.record(
                    "account",
                    number,
                    "Changed the contact details from (" + account.contact().describe() + ") to (" + contact.describe()
                            + ")");
        }
        return get(number);
    }

    @Transactional
    public Account changeClass(String number, AccountClass accountClass) {
        Account account = get(number);
        if (account.accountClass() != accountClass) {
            store.setClass(account.id(), accountClass);
            changes.record(
                    "account",
                    number,
                    "Changed the class from " + Words.of(account.accountClass()) + " to " + Words.of(accountClass));
        }
        return get(number);
    }

    /** Writes to the change log, under the account's number. */
    public void log(long accountId, String change) {
        changes.record("account", get(accountId).number(), change);
    }

    public static void check(String number, NewAccount account) {
        if (!NUMBER.matcher(number).matches()) {
            throw FieldRefusals.of(
                    "number",
                    "'" + number + "' cannot be an account number.",
                    "Use up to 40 letters, digits, spaces, points and dashes, beginning with a letter or digit.");
        }
        account.holders().forEach(Holders::checkName);
        account.contact().check();
    }
}
