package org.ratebook.office.accounts;

import java.util.List;

/**
 * The header and tabs that every page of an account shares.
 *
 * @param current the slug of the tab that is open; empty for the overview
 */
public record AccountFrame(
        Account account, List<AccountFact> facts, List<AccountAction> actions, List<AccountTab> tabs, String current) {

    public String href(String slug) {
        return slug.isEmpty() ? AccountLinks.to(account.number()) : AccountLinks.to(account, slug);
    }
}
