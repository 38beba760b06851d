package org.ratebook.office.portal;

import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.access.Passwords;
import org.ratebook.office.platform.OfficeClock;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Customers' sign-ins. Nobody is ever told that an e-mail address is taken, so two may share one. They become one when
 * somebody shows that both are theirs, by knowing the password of each or by reading mail sent to that address.
 */
@Service
public class Logins {
    private record Stored(Login login, String passwordHash) {}

    private final JdbcClient jdbc;
    private final OfficeClock clock;

    Logins(JdbcClient jdbc, OfficeClock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    Optional<Login> find(long id) {
        return jdbc.sql("select * from portal_login where id = ?")
                .param(id)
                .query(Login.class)
                .optional();
    }

    /** Oldest first. */
    List<Login> withEmail(String email) {
        return lock(email).stream().map(Stored::login).toList();
    }

    Login add(String email, String passwordHash) {
        return jdbc.sql("insert into portal_login (email, password_hash) values (?, ?) returning *")
                .params(email, passwordHash)
                .query(Login.class)
                .single();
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
        login.ifPresent(found -> jdbc.sql("update portal_login set signed_in_at = ? where id = ?")
                .params(clock.now(), found.id())
                .update());
        return login;
    }

    /** @throws Refusal about the field "currentPassword" */
    public void requirePassword(Login login, String password) {
        String hash = jdbc.sql("select password_hash from portal_login where id = ?")
                .param(login.id())
                .query(String.class)
                .single();
        if (!Passwords.matches(password, hash)) {
            throw new Refusal(new Problem("currentPassword", "That is not your password.", "Try again."));
        }
    }

    /** Ends every session that began under the old password. */
    Login setPassword(Login login, String password) {
        return jdbc.sql(
                        "update portal_login set password_hash = ?, password_version = password_version + 1 where id = ? returning *")
                .params(Passwords.hash(password, login.email()), login.id())
                .query(Login.class)
                .single();
    }

    public void setEmail(Login login, String email) {
        jdbc.sql("update portal_login set email = ? where id = ?")
                .params(Login.checked(email), login.id())
                .update();
    }

    /** Gives the first the accounts of the rest, which are removed. */
    Optional<Login> merge(List<Login> logins) {
        logins.stream().skip(1).forEach(other -> {
            jdbc.sql(
                            "insert into portal_access select ?, account_id, since from portal_access where login_id = ? on conflict do nothing")
                    .params(logins.get(0).id(), other.id())
                    .update();
            jdbc.sql("delete from portal_login where id = ?").param(other.id()).update();
        });
        return logins.stream().findFirst();
    }

    private List<Stored> lock(String email) {
        return jdbc.sql("select * from portal_login where email = ? order by id for update")
                .param(Login.normalize(email))
                .query(Stored.class)
                .list();
    }
}
