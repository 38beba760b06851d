package org.ratebook.office.accounts.sql;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Contact;
import org.ratebook.office.accounts.Holder;
import org.ratebook.office.accounts.Holders;
import org.ratebook.office.accounts.NewAccount;
import org.ratebook.office.accounts.rules.SearchWords;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** The tables of accounts, customers and account holders. */
@Component
public record AccountStore(SqlClient jdbc, Copy copy, IdSequences idSequences) {
    private static final String COLUMNS =
            "id, number, name, account_class, mailing_address, phone, email, paperless, opened_on";

    public record Opening(String number, NewAccount account, LocalDate on) {}

    private record Holding(long accountId, String name, LocalDate since) {}

    public Optional<Account> find(String number) {
        return jdbc.find(Account.class, "select " + COLUMNS + " from account where number = ?", number);
    }

    public Map<Long, Account> byId(long[] ids) {
        return jdbc.list(Account.class, "select " + COLUMNS + " from account where id = any(?)", ids).stream()
                .collect(toMap(Account::id, account -> account));
    }

    public Map<String, Long> ids(Collection<String> numbers) {
        Map<String, Long> ids = new HashMap<>();
        jdbc.sql("select number, id from account where number = any(:numbers)")
                .param("numbers", numbers.toArray(String[]::new))
                .query((RowCallbackHandler) row -> ids.put(row.getString(1), row.getLong(2)));
        return ids;
    }

    public List<String> booksInUse(List<String> books) {
        return jdbc.sql(
                        "select id from unnest(?::text[]) offered (id) where exists (select from service where book = offered.id)")
                .param(books.toArray(String[]::new))
                .query(String.class)
                .list();
    }

    /** All accounts, in the order of their numbers. */
    public Paged<Account> list(Paging paging) {
        return paging.fetch(
                jdbc.sql("select " + COLUMNS + " from account order by number limit :limit offset :offset"),
                Account.class);
    }

    public long lock(String number) {
        return jdbc.find(Long.class, "select id from account where number = ? for no key update", number)
                .orElseThrow(() -> new NotFound("Account " + number));
    }

    /** Imported numbers may lie ahead of the sequence, so the step doubles each time a number is found to be taken. */
    public String nextNumber() {
        long number = jdbc.one(Long.class, "select nextval('account_number')");
        for (long skip = 1; find(Long.toString(number)).isPresent(); skip *= 2) {
            number += skip;
        }
        return jdbc.one(String.class, "select cast(setval('account_number', ?) as text)", number);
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
        return accounts.stream().collect(toMap(account -> account.item().number(), IdSequences.Numbered::id));
    }

    public void setContact(long id, Contact contact) {
        jdbc.update(
                "update account set mailing_address = ?, phone = ?, email = ?, paperless = ? where id = ?",
                contact.mailingAddress(),
                contact.phone(),
                contact.email(),
                contact.paperless(),
                id);
    }

    public void setClass(long id, AccountClass accountClass) {
        jdbc.update("update account set account_class = ? where id = ?", accountClass, id);
    }

    public void setName(long accountId, List<String> names) {
        jdbc.update("update account set name = ? where id = ?", Holders.addressee(names), accountId);
        addSearchWords(Map.of(accountId, String.join(" ", names)));
    }

    /** Adds text to each account's search index. Nothing is removed, so a former name still finds the account. */
    public void addSearchWords(Map<Long, String> textByAccount) {
        long[] ids = textByAccount.keySet().stream().mapToLong(Long::longValue).toArray();
        jdbc.sql("""
                update account a set words = a.words || cast(n.words as tsvector)
                from unnest(:ids, :words::text[]) n (id, words)
                where a.id = n.id and a.id = any(:ids) and a.words <> a.words || cast(n.words as tsvector)
                """)
                .param("ids", ids)
                .param(
                        "words",
                        textByAccount.values().stream().map(SearchWords::joined).toArray(String[]::new))
                .update();
    }

    /** Present and former holders, in the order they were added. */
    public List<Holder> holders(long accountId) {
        return jdbc.list(Holder.class, """
                select h.id, h.customer_id, c.name, h.since, h.until
                from account_holder h join customer c on c.id = h.customer_id
                where h.account_id = ? order by h.id
                """, accountId);
    }

    public List<Account> otherAccounts(long accountId) {
        return jdbc.sql("select " + COLUMNS + """
                 from account where id <> :id and id in (
                    select other.account_id from account_holder h join account_holder other using (customer_id)
                    where h.account_id = :id and h.until is null and other.until is null)
                order by number limit 50
                """)
                .param("id", accountId)
                .query(Account.class)
                .list();
    }

    public long addCustomer(String name) {
        return jdbc.one(Long.class, "insert into customer (name) values (?) returning id", name);
    }

    public void addHolder(long accountId, long customerId, LocalDate on) {
        jdbc.update(
                "insert into account_holder (account_id, customer_id, since) values (?, ?, ?)",
                accountId,
                customerId,
                on);
    }

    public void endHolder(long holderId, LocalDate on) {
        jdbc.update("update account_holder set until = greatest(since, ?) where id = ?", on, holderId);
    }

    /** Returns the ids of the accounts that the customer holds now. */
    public List<Long> renameCustomer(long customerId, String name) {
        jdbc.update("update customer set name = ? where id = ?", name, customerId);
        return jdbc.list(
                Long.class,
                "select account_id from account_holder where customer_id = ? and until is null order by account_id",
                customerId);
    }

    /** Links the holder to an existing customer, and deletes the duplicate customer. */
    public void mergeCustomer(Holder holder, long customerId) {
        jdbc.update("update account_holder set customer_id = ? where id = ?", customerId, holder.id());
        jdbc.update("delete from customer where id = ?", holder.customerId());
    }
}
