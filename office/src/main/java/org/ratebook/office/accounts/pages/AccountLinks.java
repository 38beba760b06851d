package org.ratebook.office.accounts.pages;

import org.ratebook.office.accounts.Account;
import org.ratebook.office.platform.web.Urls;

/** The addresses of an account's pages. */
public final class AccountLinks {
    private AccountLinks() {}

    public static String to(String accountNumber) {
        return Urls.fill("/accounts/{number}", accountNumber);
    }

    /** The query that names an account to a page that is not under it. */
    public static String query(Account account) {
        return Urls.fill("?account={number}", account.number());
    }

    public static String to(Account account, String slug) {
        return to(account.number()) + "/" + slug;
    }
}
