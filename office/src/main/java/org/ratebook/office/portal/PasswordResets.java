package org.ratebook.office.portal;

import java.time.Duration;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Secrets;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.portal.files.PortalMail;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Resets by e-mail. A reset works once, for an hour. */
@Service
public class PasswordResets {
    private static final Duration LIFE = Duration.ofHours(1);

    private final SqlClient jdbc;
    private final Logins logins;
    private final PortalMail mail;
    private final OfficeClock clock;

    PasswordResets(SqlClient jdbc, Logins logins, PortalMail mail, OfficeClock clock) {
        this.jdbc = jdbc;
        this.logins = logins;
        this.mail = mail;
        this.clock = clock;
    }

    /** An unknown address is given a code too, which is never sent, so that both take about as long. */
    @Transactional
    public void ask(String email) {
        String address = Login.checked(email);
        String code = Secrets.random(18);
        jdbc.update(
                "insert into password_reset values (?, ?, ?)",
                Secrets.digest(code),
                address,
                clock.now().plus(LIFE));
        String how = mail.link("/portal/reset?code=" + code)
                .map(link -> "To choose a new password, open this link:\n\n" + link)
                .orElse("To choose a new password, copy this code into the page where you asked for it:\n\n" + code);
        if (!logins.withEmail(address).isEmpty()) {
            mail.send(
                    address,
                    "Choose a new password",
                    how + "\n\nIt works once, for an hour. If you did not ask for it, do nothing.");
        }
    }

    @Transactional
    public Login reset(String code, String password) {
        Login login = jdbc.find(
                        String.class,
                        "delete from password_reset where digest = ? and expires_at > ? returning email",
                        Secrets.digest(code),
                        clock.now())
                .flatMap(email -> logins.merge(logins.withEmail(email)))
                .orElseThrow(() -> new Refusal(
                        "That link or code is wrong, used or more than an hour old.", "Ask for a new one."));
        return setPassword(login, password);
    }

    /** Cancels the resets that are waiting, and tells the customer. */
    @Transactional
    public Login setPassword(Login login, String password) {
        jdbc.update("delete from password_reset where email = ?", login.email());
        mail.send(login.email(), "Your password was changed", "If you did not change it, call us at once.");
        return logins.setPassword(login, password);
    }

    public void sweep() {
        jdbc.update("delete from password_reset where expires_at <= ?", clock.now());
    }
}
