package org.ratebook.office.portal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.access.Passwords;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Secrets;
import org.ratebook.office.portal.files.PortalMail;
import org.ratebook.office.portal.sql.LoginStore;
import org.ratebook.office.portal.sql.LoginStore.Stored;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Customers' sign-ins. Nobody is ever told that an e-mail address is taken, so two sign-ins may share one. They are
 * merged when someone proves that both are theirs, by knowing each password or by reading mail sent to the address.
 */
@Service
public class Logins {
    private static final Duration RESET_LIFE = Duration.ofHours(1);

    private final LoginStore store;
    private final PortalMail mail;
    private final OfficeClock clock;

    Logins(LoginStore store, PortalMail mail, OfficeClock clock) {
        this.store = store;
        this.mail = mail;
        this.clock = clock;
    }

    /** Oldest first. */
    List<Login> withEmail(String email) {
        return store.lockByEmail(email).stream().map(Stored::login).toList();
    }

    /** Returns empty for an unknown address or a wrong password, doing the same work for each. */
    @Transactional
    public Optional<Login> signIn(String email, String password) {
        List<Stored> stored = store.lockByEmail(email);
        if (stored.isEmpty()) {
            Passwords.matches(password, null);
        }
        Optional<Login> login = merge(stored.stream()
                .filter(one -> Passwords.matches(password, one.passwordHash()))
                .map(Stored::login)
                .toList());
        login.ifPresent(found -> store.recordSignIn(found.id()));
        return login;
    }

    /** @throws Refusal about the field "currentPassword" */
    public void requirePassword(Login login, String password) {
        if (!Passwords.matches(password, store.passwordHash(login.id()))) {
            throw new Refusal(new Problem("currentPassword", "That is not your password.", "Try again."));
        }
    }

    /** Ends every session that began under the old password. */
    Login setPassword(Login login, String password) {
        return store.setPasswordHash(login.id(), Passwords.hash(password, login.email()));
    }

    public void setEmail(Login login, String email) {
        store.setEmail(login.id(), Login.checked(email));
    }

    /** Moves the other sign-ins' accounts to the first, and deletes the others. */
    private Optional<Login> merge(List<Login> logins) {
        logins.stream().skip(1).forEach(other -> store.merge(logins.get(0).id(), other.id()));
        return logins.stream().findFirst();
    }

    /**
     * E-mails a reset code that works once, for an hour. An unknown address is given a code too, which is never sent,
     * so that both cases take about as long.
     */
    @Transactional
    public void askForReset(String email) {
        String address = Login.checked(email);
        String code = Secrets.random(18);
        store.addReset(Secrets.digest(code), address, clock.now().plus(RESET_LIFE));
        String how = mail.link("/portal/reset?code=" + code)
                .map(link -> "To choose a new password, open this link:\n\n" + link)
                .orElse("To choose a new password, copy this code into the page where you asked for it:\n\n" + code);
        if (!withEmail(address).isEmpty()) {
            mail.send(
                    address,
                    "Choose a new password",
                    how + "\n\nIt works once, for an hour. If you did not ask for it, do nothing.");
        }
    }

    @Transactional
    public Login reset(String code, String password) {
        Login login = store.useReset(Secrets.digest(code))
                .flatMap(email -> merge(withEmail(email)))
                .orElseThrow(() -> new Refusal(
                        "That link or code is wrong, used or more than an hour old.", "Ask for a new one."));
        return changePassword(login, password);
    }

    /** Cancels the resets that are waiting, and tells the customer. */
    @Transactional
    public Login changePassword(Login login, String password) {
        store.cancelResets(login.email());
        mail.send(login.email(), "Your password was changed", "If you did not change it, call us at once.");
        return setPassword(login, password);
    }
}
