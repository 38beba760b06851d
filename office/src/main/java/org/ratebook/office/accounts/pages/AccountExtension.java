package org.ratebook.office.accounts.pages;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.TimelineEntry;

/** Lets a later area add to the account page. Extensions are asked in their {@code @Order}, and must be quick. */
public interface AccountExtension {

    /** Figures for the header of every tab, such as the balance. */
    default List<HeaderFigure> figures(Account account, LocalDate today) {
        return List.of();
    }

    default List<AccountAction> actions(Account account) {
        return List.of();
    }

    default List<AccountTab> tabs(Account account) {
        return List.of();
    }

    default List<AccountPanel> panels(Account account) {
        return List.of();
    }

    /** At least the newest {@code limit} events, in any order. */
    default List<TimelineEntry> events(Account account, int limit) {
        return List.of();
    }
}
