package org.ratebook.office.accounts;

import org.ratebook.office.platform.web.Addresses;

/** The addresses of an account's pages. */
public final class AccountLinks {
    private AccountLinks() {}

    public static String to(String accountNumber) {
        return Addresses.fill("/accounts/{number}", accountNumber);
    }

    /** The query that names an account to a page that is not under it. */
    public static String query(Account account) {
        return Addresses.fill("?account={number}", account.number());
    }

    public static String to(Account account, String slug) {
        return to(account.number()) + "/" + slug;
    }
}
