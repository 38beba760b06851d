package org.ratebook.office.accounts;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.rules.FieldRefusals;

/** How the utility reaches an account. A paperless account must have an e-mail address. */
public record Contact(
        String mailingAddress,
        @Nullable String phone,
        @Nullable String email,
        boolean paperless) {
    private static final Pattern EMAIL = Pattern.compile("[^@\\s,;<>]+@[^@\\s,;<>]+");

    /** Refuses details to which a bill could not be sent. */
    public void check() {
        if (email != null && !EMAIL.matcher(email).matches()) {
            throw FieldRefusals.of(
                    "email",
                    "'" + email + "' is not an e-mail address.",
                    "Give one address, like pat@example.org, or none.");
        }
        if (paperless && email == null) {
            throw FieldRefusals.of(
                    "email", "Paperless bills need an e-mail address.", "Give one, or keep paper bills.");
        }
    }

    String describe() {
        return Stream.of(mailingAddress, phone, email, paperless ? "paperless" : "paper bills")
                .filter(part -> part != null && !part.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
