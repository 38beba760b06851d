package org.ratebook.office.portal.rules;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Secrets;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.limits.Callers;
import org.ratebook.office.portal.Login;
import org.springframework.stereotype.Component;

/**
 * Limits guessing. The counts are in the database, so every node shares them, and they are kept for whatever was typed,
 * so being stopped says nothing of who is a customer. Call it outside a transaction, or a refusal would undo the count.
 */
@Component
public record SignInThrottle(SqlClient jdbc, OfficeClock clock) {
    /** What is limited, with the tries allowed for one e-mail address or account, and from one network address. */
    public enum Door {
        SIGN_IN(5, 50),
        SIGN_UP(5, 30),
        ASK_RESET(3, 30),
        RESET(5, 30),
        CHANGE_SIGN_IN(5, 50);

        private final int forSubject;
        private final int forCaller;

        Door(int forSubject, int forCaller) {
            this.forSubject = forSubject;
            this.forCaller = forCaller;
        }
    }

    private static final Duration WINDOW = Duration.ofMinutes(15);

    /** Counts a try before it is judged, so that guesses made at once are counted like any others. */
    public void admit(Door door, String subject, HttpServletRequest request) {
        if (count(callerKey(door, request)) > door.forCaller || count(key(door, subject)) > door.forSubject) {
            throw new Refusal(
                    "There have been too many tries.", "Wait " + WINDOW.toMinutes() + " minutes, then try again.");
        }
    }

    /** Takes back this try alone: a success must not wipe out somebody else's wrong guesses. */
    public void succeeded(Door door, String subject, HttpServletRequest request) {
        for (String key : List.of(callerKey(door, request), key(door, subject))) {
            jdbc.update("update portal_attempt set tries = tries - 1 where key = ? and tries > 0", key);
        }
    }

    public void forget(Door door, String subject) {
        jdbc.update("delete from portal_attempt where key = ?", key(door, subject));
    }

    public void sweep() {
        jdbc.update("delete from portal_attempt where ends_at <= ?", clock.now());
    }

    private int count(String key) {
        Instant now = clock.now();
        return jdbc.sql("""
                insert into portal_attempt as old values (:key, 1, :end) on conflict (key) do update set
                    tries = case when old.ends_at > :now then old.tries + 1 else 1 end,
                    ends_at = case when old.ends_at > :now then old.ends_at else :end end
                returning tries""")
                .param("key", key)
                .param("now", now)
                .param("end", now.plus(WINDOW))
                .query(Integer.class)
                .single();
    }

    private static String key(Door door, String subject) {
        return Secrets.digest(door + " for " + Login.normalize(subject));
    }

    private static String callerKey(Door door, HttpServletRequest request) {
        return Secrets.digest(door + " from " + Callers.network(request));
    }
}
