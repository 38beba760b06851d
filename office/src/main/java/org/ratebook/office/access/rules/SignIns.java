package org.ratebook.office.access.rules;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.ratebook.office.access.Passwords;
import org.ratebook.office.access.User;
import org.ratebook.office.access.sql.UserStore;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.changes.ChangeLog;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Checks passwords, and locks a user out for a while after too many wrong ones in a row. */
@Service
public class SignIns {
    public static final int TRIES = 5;
    public static final Duration LOCK_OUT = Duration.ofMinutes(15);

    private final OfficeClock clock;
    private final ChangeLog changes;
    private final UserStore store;

    SignIns(OfficeClock clock, ChangeLog changes, UserStore store) {
        this.clock = clock;
        this.changes = changes;
        this.store = store;
    }

    /**
     * Empty alike for an unknown name, a wrong password and a user who is locked out or disabled. The row stays locked
     * during the check, so concurrent guesses are all counted.
     */
    @Transactional
    public Optional<User> check(String name, String password) {
        var stored = store.lockForSignIn(UserNames.normalize(name)).orElse(null);
        boolean right = Passwords.matches(password, stored == null ? null : stored.passwordHash());
        Instant now = clock.now();
        if (stored == null || !stored.user().enabled() || stored.user().isLocked(now)) {
            return Optional.empty();
        }
        User user = stored.user();
        if (right) {
            store.recordSignIn(user.id(), now);
            return Optional.of(user);
        }
        if (stored.failures() + 1 < TRIES) {
            store.countFailure(user.id());
        } else {
            store.setLockedUntil(user.id(), now.plus(LOCK_OUT));
            changes.record("user", user.name(), "Locked out after " + TRIES + " wrong passwords");
        }
        return Optional.empty();
    }
}
