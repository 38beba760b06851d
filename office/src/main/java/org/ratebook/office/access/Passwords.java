package org.ratebook.office.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.Secrets;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Password rules and salted hashing. A stored hash names its algorithm, so the algorithm can be changed later. */
public final class Passwords {
    public static final int SHORTEST = 12;

    /** Bcrypt reads no further. */
    private static final int MOST_BYTES = 72;

    private static final int FEWEST_DIFFERENT = 5;
    private static final PasswordEncoder ENCODER = PasswordEncoderFactories.createDelegatingPasswordEncoder();

    /** Checked when there is no such user, so that the answer takes as long as when there is. */
    private static final String DECOY = "{bcrypt}$2a$10$" + "a".repeat(53);

    private Passwords() {}

    /** @throws Refusal about the field "password", if it is too weak for a user of this name */
    public static String hash(String password, String userName) {
        requireStrong(password, userName);
        return requireNonNull(ENCODER.encode(password));
    }

    /** The check that {@link #hash} makes, without its cost. */
    public static void requireStrong(String password, String userName) {
        if (password.codePointCount(0, password.length()) < SHORTEST) {
            throw new Refusal(
                    new Problem("password", "The password is too short.", "Use at least " + SHORTEST + " characters."));
        }
        if (isTooLong(password)) {
            throw new Refusal(new Problem(
                    "password", "The password is too long.", "Use at most " + MOST_BYTES + " plain characters."));
        }
        String withoutName =
                password.toLowerCase(Locale.ROOT).replace(userName, "").replace("password", "");
        if (withoutName.codePoints().distinct().count() < FEWEST_DIFFERENT) {
            throw new Refusal(
                    new Problem("password", "The password is too easy to guess.", "Try a few unrelated words."));
        }
    }

    /** With no hash the answer is false, and takes as long as a real check. */
    public static boolean matches(String password, @Nullable String hash) {
        return !isTooLong(password) && ENCODER.matches(password, requireNonNullElse(hash, DECOY)) && hash != null;
    }

    /** @throws Refusal about the field "passwordAgain", if a new password and its confirmation differ */
    public static void requireSame(String password, String passwordAgain) {
        if (!password.equals(passwordAgain)) {
            throw new Refusal(new Problem("passwordAgain", "The two passwords differ.", "Type the same one twice."));
        }
    }

    public static String generate() {
        return Secrets.random(12);
    }

    private static boolean isTooLong(String password) {
        return password.getBytes(UTF_8).length > MOST_BYTES;
    }
}
