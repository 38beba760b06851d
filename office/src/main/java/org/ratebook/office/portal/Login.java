package org.ratebook.office.portal;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.Contact;

/** A customer's sign-in. It may open several accounts, and an account may have several sign-ins. */
public record Login(
        long id,
        String email,
        int passwordVersion,
        @Nullable Instant signedInAt) {
    private static final int LONGEST_EMAIL = 254;

    public static String normalize(String email) {
        return email.strip().toLowerCase(Locale.ROOT);
    }

    /** @throws Refusal about the field "email", if no mail could be sent there */
    public static String checked(String email) {
        if (email.length() > LONGEST_EMAIL) {
            throw new Refusal(new Problem("email", "That is too long for an e-mail address.", "Check it."));
        }
        new Contact("", null, email, true).check();
        return normalize(email);
    }
}
