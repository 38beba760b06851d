package org.ratebook.office.access.rules;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.ratebook.office.access.Passwords;
import org.ratebook.office.access.User;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Checks passwords, and locks a user out for a while after too many wrong ones in a row. */
@Service
public class SignIns {
    public static final int TRIES = 5;
    public static final Duration LOCK_OUT = Duration.ofMinutes(15);

    private record Stored(User user, String passwordHash, int failures) {}

    private final SqlClient jdbc;
    private final OfficeClock clock;
    private final ChangeLog changes;

    SignIns(SqlClient jdbc, OfficeClock clock, ChangeLog changes) {
        this.jdbc = jdbc;
        this.clock = clock;
        this.changes = changes;
    }

    /**
     * Empty alike for an unknown name, a wrong password and a user who is locked out or disabled. The row stays locked
     * during the check, so guesses made at once are counted like any others.
     */
    @Transactional
    public Optional<User> check(String name, String password) {
        Stored stored = jdbc.find(
                        Stored.class, "select * from staff_user where name = ? for update", UserNames.normalize(name))
                .orElse(null);
        boolean right = Passwords.matches(password, stored == null ? null : stored.passwordHash());
        Instant now = clock.now();
        if (stored == null || !stored.user().enabled() || stored.user().isLocked(now)) {
            return Optional.empty();
        }
        User user = stored.user();
        if (right) {
            jdbc.update(
                    "update staff_user set failures = 0, locked_until = null, signed_in_at = ? where id = ?",
                    now,
                    user.id());
            return Optional.of(user);
        }
        if (stored.failures() + 1 < TRIES) {
            jdbc.update("update staff_user set failures = failures + 1 where id = ?", user.id());
        } else {
            jdbc.update(
                    "update staff_user set failures = 0, locked_until = ? where id = ?", now.plus(LOCK_OUT), user.id());
            changes.record("user", user.name(), "Locked out after " + TRIES + " wrong passwords");
        }
        return Optional.empty();
    }
}
