package org.ratebook.office.portal.sql;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.portal.Login;
import org.ratebook.office.portal.PortalEnrollment;
import org.springframework.stereotype.Component;

/** Customers' sign-ins and their access to accounts, with sign-up codes, password resets and counts of attempts. */
@Component
public record LoginStore(SqlClient jdbc, OfficeClock clock) {
    public record Stored(Login login, String passwordHash) {}

    public Optional<Login> find(long id) {
        return jdbc.find(Login.class, "select * from portal_login where id = ?", id);
    }

    public List<Stored> lockByEmail(String email) {
        return jdbc.list(
                Stored.class,
                "select * from portal_login where email = ? order by id for update",
                Login.normalize(email));
    }

    public Login add(String email, String passwordHash) {
        return jdbc.one(
                Login.class,
                "insert into portal_login (email, password_hash) values (?, ?) returning *",
                email,
                passwordHash);
    }

    public String passwordHash(long id) {
        return jdbc.one(String.class, "select password_hash from portal_login where id = ?", id);
    }

    public Login setPasswordHash(long id, String hash) {
        return jdbc.one(
                Login.class,
                "update portal_login set password_hash = ?, password_version = password_version + 1 where id = ? returning *",
                hash,
                id);
    }

    public void recordSignIn(long id) {
        jdbc.update("update portal_login set signed_in_at = ? where id = ?", clock.now(), id);
    }

    public void setEmail(long id, String email) {
        jdbc.update("update portal_login set email = ? where id = ?", email, id);
    }

    public void merge(long keptId, long otherId) {
        jdbc.update(
                "insert into portal_access select ?, account_id, since from portal_access where login_id = ? on conflict do nothing",
                keptId,
                otherId);
        jdbc.update("delete from portal_login where id = ?", otherId);
    }

    public void addReset(String digest, String email, Instant expiresAt) {
        jdbc.update("insert into password_reset values (?, ?, ?)", digest, email, expiresAt);
    }

    /** Deletes an unexpired reset, and returns its e-mail address. */
    public Optional<String> useReset(String digest) {
        return jdbc.find(
                String.class,
                "delete from password_reset where digest = ? and expires_at > ? returning email",
                digest,
                clock.now());
    }

    public void cancelResets(String email) {
        jdbc.update("delete from password_reset where email = ?", email);
    }

    /** Adds an attempt, and returns how many the current window has. */
    public int countAttempt(String key, Duration window) {
        Instant now = clock.now();
        return jdbc.sql("""
                insert into portal_attempt as old values (:key, 1, :end) on conflict (key) do update set
                    tries = case when old.ends_at > :now then old.tries + 1 else 1 end,
                    ends_at = case when old.ends_at > :now then old.ends_at else :end end
                returning tries""")
                .param("key", key)
                .param("now", now)
                .param("end", now.plus(window))
                .query(Integer.class)
                .single();
    }

    public void uncountAttempt(String key) {
        jdbc.update("update portal_attempt set tries = tries - 1 where key = ? and tries > 0", key);
    }

    public void clearAttempts(String key) {
        jdbc.update("delete from portal_attempt where key = ?", key);
    }

    public void deleteExpired() {
        jdbc.update("delete from portal_attempt where ends_at <= ?", clock.now());
        jdbc.update("delete from password_reset where expires_at <= ?", clock.now());
    }

    public List<PortalEnrollment.Enrolled> enrolled(Account account) {
        return jdbc.list(
                PortalEnrollment.Enrolled.class,
                "select l.*, a.since from portal_access a join portal_login l on l.id = a.login_id where account_id = ? order by l.id",
                account.id());
    }

    public List<Long> accountIds(long loginId) {
        return jdbc.list(
                Long.class,
                "select account_id from portal_access join accounts_account using (account_id) where login_id = ? order by account",
                loginId);
    }

    public boolean isEnrolled(long accountId) {
        return jdbc.one(Boolean.class, "select exists (select from portal_access where account_id = ?)", accountId);
    }

    public void grant(long loginId, long accountId, LocalDate today) {
        jdbc.update("insert into portal_access values (?, ?, ?) on conflict do nothing", loginId, accountId, today);
    }

    public void revoke(long loginId, long accountId) {
        jdbc.update("delete from portal_access where login_id = ? and account_id = ?", loginId, accountId);
    }

    public Optional<String> newestCode(long accountId, LocalDate issuedAfter) {
        return jdbc.find(
                String.class,
                "select code from sign_up_code where account_id = ? and issued_on > ? order by issued_on desc, code limit 1",
                accountId,
                issuedAfter);
    }

    public void addCode(long accountId, String code, LocalDate today) {
        jdbc.update("insert into sign_up_code values (?, ?, ?)", accountId, code, today);
    }

    public Optional<Long> useCode(String accountNumber, String code, LocalDate issuedAfter) {
        return jdbc.find(Long.class, """
                delete from sign_up_code c using accounts_account a
                where a.account_id = c.account_id and a.account = ? and c.code = ? and c.issued_on > ? returning c.account_id""", accountNumber, code, issuedAfter);
    }

    public void cancelCodes(long accountId) {
        jdbc.update("delete from sign_up_code where account_id = ?", accountId);
    }

    public void deleteCodesIssuedBy(LocalDate day) {
        jdbc.update("delete from sign_up_code where issued_on <= ?", day);
    }
}
