package org.ratebook.office.accounts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An account to open.
 *
 * @param number null to take the next free number
 * @param name the first holder
 */
public record NewAccount(
        @Nullable String number,
        String name,
        @Nullable String jointHolder,
        AccountClass accountClass,
        Contact contact) {

    public List<String> holders() {
        return jointHolder == null ? List.of(name) : List.of(name, jointHolder);
    }
}
