package org.ratebook.office.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Optional;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.Secrets;
import org.springframework.stereotype.Component;

/**
 * How an office gets its first administrator without a default password: the server prints an address that holds a
 * random code, and whoever can read that output may use it, until there is an administrator.
 */
@Component
public class FirstAdministrator {
    private final Users users;
    private final String code = Secrets.random(18);

    FirstAdministrator(Users users) {
        this.users = users;
    }

    /** The path of the set-up page with its code, or empty once there is an administrator. */
    public Optional<String> setUpPath() {
        return users.hasAdministrator() ? Optional.empty() : Optional.of("/set-up?code=" + code);
    }

    public void requireCode(String given) {
        if (users.hasAdministrator() || !MessageDigest.isEqual(given.getBytes(UTF_8), code.getBytes(UTF_8))) {
            throw new Refusal(
                    "This set-up address is not valid.",
                    "Sign in or, if the office has no administrator yet, use the address that the server printed when it last started.");
        }
    }
}
