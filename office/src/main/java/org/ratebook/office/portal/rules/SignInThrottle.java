package org.ratebook.office.portal.rules;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.Secrets;
import org.ratebook.office.platform.limits.Callers;
import org.ratebook.office.portal.Login;
import org.ratebook.office.portal.sql.LoginStore;
import org.springframework.stereotype.Component;

/**
 * Limits password and code guessing. The counts are in the database, so every node shares them. They are kept for
 * whatever was typed, so a refusal does not reveal who is a customer. Call this outside a transaction, or a refusal
 * would roll the count back.
 */
@Component
public record SignInThrottle(LoginStore store) {
    /** Each limited action, with the attempts allowed per e-mail address or account, and per network address. */
    public enum Action {
        SIGN_IN(5, 50),
        SIGN_UP(5, 30),
        ASK_RESET(3, 30),
        RESET(5, 30),
        CHANGE_SIGN_IN(5, 50);

        private final int forSubject;
        private final int forCaller;

        Action(int forSubject, int forCaller) {
            this.forSubject = forSubject;
            this.forCaller = forCaller;
        }
    }

    private static final Duration WINDOW = Duration.ofMinutes(15);

    /** Counts an attempt before it is checked, so that concurrent guesses are all counted. */
    public void admit(Action action, String subject, HttpServletRequest request) {
        if (store.countAttempt(callerKey(action, request), WINDOW) > action.forCaller
                || store.countAttempt(key(action, subject), WINDOW) > action.forSubject) {
            throw new Refusal(
                    "There have been too many tries.", "Wait " + WINDOW.toMinutes() + " minutes, then try again.");
        }
    }

    /** Uncounts only this attempt: a success must not erase someone else's wrong guesses. */
    public void succeeded(Action action, String subject, HttpServletRequest request) {
        store.uncountAttempt(callerKey(action, request));
        store.uncountAttempt(key(action, subject));
    }

    public void forget(Action action, String subject) {
        store.clearAttempts(key(action, subject));
    }

    private static String key(Action action, String subject) {
        return Secrets.digest(action + " for " + Login.normalize(subject));
    }

    private static String callerKey(Action action, HttpServletRequest request) {
        return Secrets.digest(action + " from " + Callers.network(request));
    }
}
