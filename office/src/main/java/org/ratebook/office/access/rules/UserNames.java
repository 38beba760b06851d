package org.ratebook.office.access.rules;

import java.util.Locale;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;

/** The names of users and tokens. The change log records who acted by name, so names must not be confusable. */
public final class UserNames {
    private UserNames() {}

    public static String normalize(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    public static String checked(String typed) {
        String name = normalize(typed);
        if (!name.matches("[a-z0-9][a-z0-9._@-]{0,59}")) {
            throw new Refusal(new Problem(
                    "name",
                    "This cannot be used as a name.",
                    "Use up to 60 letters, digits, dots and hyphens, with no spaces."));
        }
        return name;
    }
}
