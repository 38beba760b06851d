package org.ratebook.office.portal;

import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.web.Urls;

/**
 * A signed-in customer on a page of one of their own accounts, the {@code {number}} of the address. It is a route's only
 * way to an account, and whatever else the address names must pass {@link #own}.
 *
 * @param several whether they have other accounts too
 */
public record CustomerVisit(Login login, Account account, boolean several) {
    public static final String PATH = "/portal/accounts/{number}";
    public static final String GUARD = "A Visit exists only for the signed-in customer's own account.";

    /** The address of one of this account's pages, such as "/bills". */
    public String to(String page) {
        return Urls.fill(PATH, account.number()) + page;
    }

    /** Another customer's thing is refused exactly as one that does not exist. */
    public <T> T own(Supplier<T> lookUp, ToLongFunction<T> accountId) {
        T thing;
        try {
            thing = lookUp.get();
        } catch (NotFound differentlyWorded) {
            throw notFound();
        }
        if (accountId.applyAsLong(thing) != account.id()) {
            throw notFound();
        }
        return thing;
    }

    static NotFound notFound() {
        return new NotFound("That page");
    }
}
