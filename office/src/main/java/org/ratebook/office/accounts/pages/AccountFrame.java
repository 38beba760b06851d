package org.ratebook.office.accounts.pages;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.platform.web.Option;

/**
 * The header and tabs that every page of an account shares.
 *
 * @param current the slug of the tab that is open; empty for the overview
 */
public record AccountFrame(
        Account account, List<HeaderFigure> facts, List<AccountAction> actions, List<AccountTab> tabs, String current) {

    public String href(String slug) {
        return slug.isEmpty() ? AccountLinks.to(account.number()) : AccountLinks.to(account, slug);
    }

    /** The daily tabs, followed by the open one if it is not among them. */
    public List<Option> inView() {
        return links(Stream.concat(
                tabs.stream().filter(AccountTab::daily), tabs.stream().filter(tab -> !tab.daily() && isOpen(tab))));
    }

    /** The other tabs, in alphabetical order. */
    public List<Option> underMore() {
        return links(tabs.stream()
                .filter(tab -> !tab.daily() && !isOpen(tab))
                .sorted(Comparator.comparing(AccountTab::label)));
    }

    private boolean isOpen(AccountTab tab) {
        return tab.slug().equals(current);
    }

    private List<Option> links(Stream<AccountTab> chosen) {
        return chosen.map(tab -> new Option(href(tab.slug()), tab.label())).toList();
    }
}
