package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.List;

/** Lets a later package fill the account page. Extensions are asked in their {@code @Order}, and must be quick. */
public interface AccountExtension {

    /** Figures for the header of every tab, such as the balance. */
    default List<AccountFact> facts(Account account, LocalDate today) {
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
    default List<AccountEvent> events(Account account, int limit) {
        return List.of();
    }
}
