package org.ratebook.office.accounts.pages;

/**
 * A link to {@code /accounts/{number}/{slug}}, which the extension's area serves inside an {@link AccountFrame}.
 *
 * @param daily whether it is always in view. A line holds about ten; the rest go in a menu.
 */
public record AccountTab(String label, String slug, boolean daily) {
    public AccountTab(String label, String slug) {
        this(label, slug, true);
    }

    public static AccountTab underMore(String label, String slug) {
        return new AccountTab(label, slug, false);
    }
}
