package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ratebook.office.accounts.rules.FieldRefusals;
import org.ratebook.office.accounts.rules.SearchWords;
import org.ratebook.office.accounts.sql.IdSequences;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.Locks;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Opens, finds and changes accounts. */
@Component
public class Accounts {
    static final String COLUMNS =
            "id, number, name, account_class, mailing_address, phone, email, paperless, opened_on";

    /** Numbers appear in links and on payment stubs, so they keep to characters that are safe in both. */
    private static final Pattern NUMBER = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._-]{0,39}");

    private final SqlClient jdbc;
    private final Copy copy;
    private final IdSequences idSequences;
    private final Locks locks;
    private final ChangeLog changes;

    Accounts(SqlClient jdbc, Copy copy, IdSequences idSequences, Locks locks, ChangeLog changes) {
        this.jdbc = jdbc;
        this.copy = copy;
        this.idSequences = idSequences;
        this.locks = locks;
        this.changes = changes;
    }

    public Optional<Account> find(String number) {
        return jdbc.find(Account.class, "select " + COLUMNS + " from account where number = ?", number);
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
        return jdbc
                .sql("select " + COLUMNS + " from account where id = any(:ids)")
                .param("ids", ids)
                .query(Account.class)
                .list()
                .stream()
                .collect(Collectors.toMap(Account::id, account -> account));
    }

    /** The id of each of these numbers; an unknown number is left out. */
    public Map<String, Long> ids(Collection<String> numbers) {
        Map<String, Long> ids = new HashMap<>();
        jdbc.sql("select number, id from account where number = any(:numbers)")
                .param("numbers", numbers.toArray(String[]::new))
                .query((RowCallbackHandler) row -> ids.put(row.getString(1), row.getLong(2)));
        return ids;
    }

    /** Those of these books that some service is or was under. */
    public List<String> booksInUse(List<String> books) {
        return jdbc.sql(
                        "select id from unnest(?::text[]) offered (id) where exists (select from service where book = offered.id)")
                .param(books.toArray(String[]::new))
                .query((row, index) -> row.getString(1))
                .list();
    }

    /** All accounts, in the order of their numbers. */
    public Paged<Account> list(Paging paging) {
        return paging.fetch(
                jdbc.sql("select " + COLUMNS + " from account order by number limit :limit offset :offset"),
                Account.class);
    }

    @Transactional
    public Account open(NewAccount request, LocalDate on) {
        locks.hold(Moves.LOCK);
        String number = request.number() == null ? nextNumber() : request.number();
        check(number, request);
        if (find(number).isPresent()) {
            throw FieldRefusals.of(
                    "number",
                    "Account " + number + " already exists.",
                    "Give another number, or leave it blank to take the next free one.");
        }
        openAll(List.of(new Opening(number, request, on)));
        changes.record("account", number, "Opened the account for " + Holders.addressee(request.holders()));
        return get(number);
    }

    @Transactional
    public Account changeContact(String number, Contact contact) {
        contact.check();
        Account account = get(number);
        if (!account.contact().equals(contact)) {
            jdbc.sql("update account set mailing_address = ?, phone = ?, email = ?, paperless = ? where id = ?")
                    .params(Arrays.asList(
                            contact.mailingAddress(),
                            contact.phone(),
                            contact.email(),
                            contact.paperless(),
                            account.id()))
                    .update();
            makeFindable(Map.of(account.id(), contact.mailingAddress()));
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
            jdbc.update("update account set account_class = ? where id = ?", accountClass, account.id());
            changes.record(
                    "account",
                    number,
                    "Changed the class from " + Words.of(account.accountClass()) + " to " + Words.of(accountClass));
        }
        return get(number);
    }

    /** Writes to the log of who changed what, under the account's number. */
    public void log(long accountId, String change) {
        changes.record("account", get(accountId).number(), change);
    }

    public record Opening(String number, NewAccount account, LocalDate on) {}

    private record Holding(long accountId, String name, LocalDate since) {}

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

    /** Writes checked accounts with their holders, and returns their ids by number. */
    public Map<String, Long> openAll(List<Opening> openings) {
        var accounts = idSequences.assign("account", openings);
        copy.into("account (" + COLUMNS + ", words)", accounts, (numbered, row) -> {
            NewAccount account = numbered.item().account();
            Contact contact = account.contact();
            row.add(numbered.id())
                    .add(numbered.item().number())
                    .add(Holders.addressee(account.holders()))
                    .add(account.accountClass())
                    .add(contact.mailingAddress())
                    .add(contact.phone())
                    .add(contact.email())
                    .add(contact.paperless())
                    .add(numbered.item().on())
                    .add(SearchWords.joined(String.join(" ", account.holders()) + " " + contact.mailingAddress()));
        });
        var customers = idSequences.assign(
                "customer",
                accounts.stream()
                        .flatMap(account -> account.item().account().holders().stream()
                                .map(name -> new Holding(
                                        account.id(), name, account.item().on())))
                        .toList());
        copy.into(
                "customer (id, name)",
                customers,
                (customer, row) -> row.add(customer.id()).add(customer.item().name()));
        copy.into(
                "account_holder (account_id, customer_id, since)",
                customers,
                (customer, row) -> row.add(customer.item().accountId())
                        .add(customer.id())
                        .add(customer.item().since()));
        return accounts.stream()
                .collect(Collectors.toMap(account -> account.item().number(), IdSequences.Numbered::id));
    }

    /** Adds text by which the search box finds each account. Nothing is dropped, so a former name still finds it. */
    void makeFindable(Map<Long, String> textByAccount) {
        jdbc.sql("""
                update account a set words = a.words || cast(n.words as tsvector)
                from unnest(:ids, :words::text[]) n (id, words)
                where a.id = n.id and a.id = any(:ids) and a.words <> a.words || cast(n.words as tsvector)
                """)
                .param(
                        "ids",
                        textByAccount.keySet().stream()
                                .mapToLong(Long::longValue)
                                .toArray())
                .param(
                        "words",
                        textByAccount.values().stream().map(SearchWords::joined).toArray(String[]::new))
                .update();
    }

    /** Imported numbers may lie ahead of the sequence, so each try that is taken skips twice as far as the last. */
    private String nextNumber() {
        long number = jdbc.one(Long.class, "select nextval('account_number')");
        for (long skip = 1; find(Long.toString(number)).isPresent(); skip *= 2) {
            number += skip;
        }
        return jdbc.one(String.class, "select cast(setval('account_number', ?) as text)", number);
    }
}
