package org.ratebook.office.portal;

import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.access.Passwords;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Customers' sign-ins. Nobody is ever told that an e-mail address is taken, so two may share one. They become one when
 * somebody shows that both are theirs, by knowing the password of each or by reading mail sent to that address.
 */
@Service
public class Logins {
    private record Stored(Login login, String passwordHash) {}

    private final SqlClient jdbc;
    private final OfficeClock clock;

    Logins(SqlClient jdbc, OfficeClock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    Optional<Login> find(long id) {
        return jdbc.find(Login.class, "select * from portal_login where id = ?", id);
    }

    /** Oldest first. */
    List<Login> withEmail(String email) {
        return lock(email).stream().map(Stored::login).toList();
    }

    Login add(String email, String passwordHash) {
        return jdbc.one(
                Login.class,
                "insert into portal_login (email, password_hash) values (?, ?) returning *",
                email,
                passwordHash);
    }

    /** Empty, and after the same work, for an unknown address and for a wrong password. */
    @Transactional
    public Optional<Login> signIn(String email, String password) {
        List<Stored> stored = lock(email);
        if (stored.isEmpty()) {
            Passwords.matches(password, null);
        }
        Optional<Login> login = merge(stored.stream()
                .filter(one -> Passwords.matches(password, one.passwordHash()))
                .map(Stored::login)
                .toList());
        login.ifPresent(
                found -> jdbc.update("update portal_login set signed_in_at = ? where id = ?", clock.now(), found.id()));
        return login;
    }

    /** @throws Refusal about the field "currentPassword" */
    public void requirePassword(Login login, String password) {
        String hash = jdbc.one(String.class, "select password_hash from portal_login where id = ?", login.id());
        if (!Passwords.matches(password, hash)) {
            throw new Refusal(new Problem("currentPassword", "That is not your password.", "Try again."));
        }
    }

    /** Ends every session that began under the old password. */
    Login setPassword(Login login, String password) {
        return jdbc.one(
                Login.class,
                "update portal_login set password_hash = ?, password_version = password_version + 1 where id = ? returning *",
                Passwords.hash(password, login.email()),
                login.id());
    }

    public void setEmail(Login login, String email) {
        jdbc.update("update portal_login set email = ? where id = ?", Login.checked(email), login.id());
    }

    /** Gives the first the accounts of the rest, which are removed. */
    Optional<Login> merge(List<Login> logins) {
        logins.stream().skip(1).forEach(other -> {
            jdbc.update(
                    "insert into portal_access select ?, account_id, since from portal_access where login_id = ? on conflict do nothing",
                    logins.get(0).id(),
                    other.id());
            jdbc.update("delete from portal_login where id = ?", other.id());
        });
        return logins.stream().findFirst();
    }

    private List<Stored> lock(String email) {
        return jdbc.list(
                Stored.class,
                "select * from portal_login where email = ? order by id for update",
                Login.normalize(email));
    }
}
