package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.rules.FieldRefusals;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The customers who hold an account. There is always at least one; joint holders are equally responsible. */
@Component
public class Holders {
    private final SqlClient jdbc;
    private final Accounts accounts;

    Holders(SqlClient jdbc, Accounts accounts) {
        this.jdbc = jdbc;
        this.accounts = accounts;
    }

    /** Present and former holders, in the order they were added. */
    public List<Holder> of(long accountId) {
        return jdbc.list(Holder.class, """
                select h.id, h.customer_id, c.name, h.since, h.until
                from account_holder h join customer c on c.id = h.customer_id
                where h.account_id = ? order by h.id
                """, accountId);
    }

    /** The other accounts that this account's present holders hold. */
    public List<Account> otherAccounts(long accountId) {
        return jdbc.sql("select " + Accounts.COLUMNS + """
                 from account where id <> :id and id in (
                    select other.account_id from account_holder h join account_holder other using (customer_id)
                    where h.account_id = :id and h.until is null and other.until is null)
                order by number limit 50
                """)
                .param("id", accountId)
                .query(Account.class)
                .list();
    }

    /**
     * Adds a joint holder.
     *
     * @param alsoHolds the number of an account that this customer already holds under the same name, so that the two
     *     are known to be one customer's; null for a new customer
     */
    @Transactional
    public void add(String number, String name, @Nullable String alsoHolds, LocalDate on) {
        checkName(name);
        long accountId = lock(number);
        if (named(accountId, name).isPresent()) {
            throw FieldRefusals.of("name", name + " already holds this account.", "Give another name.");
        }
        long customerId = alsoHolds == null
                ? jdbc.one(Long.class, "insert into customer (name) values (?) returning id", name)
                : customerOf(alsoHolds, name);
        jdbc.update(
                "insert into account_holder (account_id, customer_id, since) values (?, ?, ?)",
                accountId,
                customerId,
                on);
        readdress(accountId, "Added the holder " + name);
    }

    @Transactional
    public void remove(String number, long holderId, LocalDate on) {
        long accountId = lock(number);
        Holder holder = holder(accountId, holderId);
        if (present(accountId).size() == 1) {
            throw new Refusal(
                    holder.name() + " is the account's only holder.",
                    "Add another holder first, or move the customer out.");
        }
        jdbc.update("update account_holder set until = greatest(since, ?) where id = ?", on, holderId);
        readdress(accountId, "Removed the holder " + holder.name());
    }

    /** Corrects or changes a customer's name, on every account that they hold. */
    @Transactional
    public void rename(String number, long holderId, String name) {
        checkName(name);
        Holder holder = holder(lock(number), holderId);
        jdbc.update("update customer set name = ? where id = ?", name, holder.customerId());
        jdbc.list(
                        Long.class,
                        "select account_id from account_holder where customer_id = ? and until is null order by account_id",
                        holder.customerId())
                .forEach(accountId -> readdress(accountId, "Renamed the holder " + holder.name() + " to " + name));
    }

    /** Records that a new account's first holder is the customer of that name on an older account. */
    void identify(Account account, String alsoHolds) {
        Holder first = of(account.id()).get(0);
        jdbc.update(
                "update account_holder set customer_id = ? where id = ?",
                customerOf(alsoHolds, first.name()),
                first.id());
        jdbc.update("delete from customer where id = ?", first.customerId());
    }

    public static String addressee(List<String> names) {
        return String.join(" and ", names);
    }

    static void checkName(String name) {
        if (name.isBlank() || name.length() > 200) {
            throw FieldRefusals.of(
                    "name",
                    "A holder needs a name of 1 to 200 characters.",
                    "Give the name as it should appear on the bill.");
        }
    }

    private long customerOf(String number, String name) {
        return accounts.find(number)
                .flatMap(account -> named(account.id(), name))
                .orElseThrow(() -> FieldRefusals.of(
                        "alsoHolds",
                        "No account " + number + " is held by " + name + ".",
                        "Check the number and the name, or leave the number blank for a new customer."))
                .customerId();
    }

    private Optional<Holder> named(long accountId, String name) {
        return present(accountId).stream()
                .filter(holder -> holder.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private Holder holder(long accountId, long holderId) {
        return present(accountId).stream()
                .filter(holder -> holder.id() == holderId)
                .findFirst()
                .orElseThrow(() -> new NotFound("Holder " + holderId));
    }

    private List<Holder> present(long accountId) {
        return of(accountId).stream().filter(holder -> holder.until() == null).toList();
    }

    private long lock(String number) {
        return jdbc.find(Long.class, "select id from account where number = ? for no key update", number)
                .orElseThrow(() -> new NotFound("Account " + number));
    }

    private void readdress(long accountId, String change) {
        List<String> names = present(accountId).stream().map(Holder::name).toList();
        jdbc.update("update account set name = ? where id = ?", addressee(names), accountId);
        accounts.makeFindable(Map.of(accountId, String.join(" ", names)));
        accounts.log(accountId, change);
    }
}
