package org.ratebook.office.accounts;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a bill is addressed to and a balance is kept for. It may have several holders and several services.
 *
 * @param name the present holders, as a bill addresses them
 * @param mailingAddress empty when the old system gave none
 */
public record Account(
        long id,
        String number,
        String name,
        AccountClass accountClass,
        String mailingAddress,
        @Nullable String phone,
        @Nullable String email,
        boolean paperless,
        LocalDate openedOn) {

    Contact contact() {
        return new Contact(mailingAddress, phone, email, paperless);
    }
}
