package org.ratebook.office.portal;

import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Urls;
import org.springframework.web.servlet.ModelAndView;

/**
 * A signed-in customer and one of their own accounts, the {@code {number}} in the URL. This is a route's only way to an
 * account, and any other record that the URL names must pass {@link #own}.
 *
 * @param several whether they have other accounts too
 */
public record CustomerVisit(Login login, Account account, boolean several) {
    public static final String PATH = "/portal/accounts/{number}";
    public static final String GUARD = "A CustomerVisit exists only for the signed-in customer's own account.";

    /** The URL of one of this account's pages, such as "/bills". */
    public String to(String page) {
        return Urls.fill(PATH, account.number()) + page;
    }

    /** Shows a template, which is given this visit as well as the names and values. */
    public ModelAndView page(String template, @Nullable Object... namesAndValues) {
        return Pages.show(template, namesAndValues).addObject("visit", this);
    }

    /** Another customer's record is refused exactly like one that does not exist. */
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
