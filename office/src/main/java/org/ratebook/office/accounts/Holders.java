package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.rules.FieldRefusals;
import org.ratebook.office.accounts.sql.AccountStore;
import org.ratebook.office.platform.NotFound;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The customers who hold an account. There is always at least one; joint holders are equally responsible. */
@Component
public class Holders {
    private final Accounts accounts;
    private final AccountStore store;

    Holders(Accounts accounts, AccountStore store) {
        this.accounts = accounts;
        this.store = store;
    }

    /** The other accounts that this account's present holders hold. */
    public List<Account> otherAccounts(long accountId) {
        return store.otherAccounts(accountId);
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
        long accountId = store.lock(number);
        if (named(accountId, name).isPresent()) {
            throw FieldRefusals.of("name", name + " already holds this account.", "Give another name.");
        }
        long customerId = alsoHolds == null ? store.addCustomer(name) : customerOf(alsoHolds, name);
        store.addHolder(accountId, customerId, on);
        readdress(accountId, "Added the holder " + name);
    }

    @Transactional
    public void remove(String number, long holderId, LocalDate on) {
        long accountId = store.lock(number);
        Holder holder = holder(accountId, holderId);
        if (present(accountId).size() == 1) {
            throw new Refusal(
                    holder.name() + " is the account's only holder.",
                    "Add another holder first, or move the customer out.");
        }
        store.endHolder(holderId, on);
        readdress(accountId, "Removed the holder " + holder.name());
    }

    /** Corrects or changes a customer's name, on every account that they hold. */
    @Transactional
    public void rename(String number, long holderId, String name) {
        checkName(name);
        Holder holder = holder(store.lock(number), holderId);
        store.renameCustomer(holder.customerId(), name)
                .forEach(accountId -> readdress(accountId, "Renamed the holder " + holder.name() + " to " + name));
    }

    /** Records that a new account's first holder is the customer of that name on an older account. */
    void linkToCustomer(Account account, String alsoHolds) {
        Holder first = store.holders(account.id()).get(0);
        store.mergeCustomer(first, customerOf(alsoHolds, first.name()));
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
        return store.holders(accountId).stream()
                .filter(holder -> holder.until() == null)
                .toList();
    }

    private void readdress(long accountId, String change) {
        List<String> names = present(accountId).stream().map(Holder::name).toList();
        store.setName(accountId, names);
        accounts.log(accountId, change);
    }
}
