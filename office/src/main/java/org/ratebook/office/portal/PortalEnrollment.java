package org.ratebook.office.portal;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.Refusal;
import org.ratebook.office.access.Passwords;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.portal.files.PortalMail;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Who has been let into which account. */
@Service
public class PortalEnrollment {
    /** A sign-in that opens an account. */
    public record Enrolled(Login login, LocalDate since) {}

    private final SqlClient jdbc;
    private final Logins logins;
    private final SignUpCodes codes;
    private final Accounts accounts;
    private final PortalMail mail;

    PortalEnrollment(SqlClient jdbc, Logins logins, SignUpCodes codes, Accounts accounts, PortalMail mail) {
        this.jdbc = jdbc;
        this.logins = logins;
        this.codes = codes;
        this.accounts = accounts;
        this.mail = mail;
    }

    /** Someone who already signs in with this address and password gains the account. A refusal leaves the code good. */
    @Transactional
    public Login signUp(String accountNumber, String code, String email, String password, LocalDate today) {
        String address = Login.checked(email);
        addAccount(logins.add(address, Passwords.hash(password, address)), accountNumber, code, today);
        return logins.signIn(address, password).orElseThrow();
    }

    /** Refuses an unknown account and a wrong, used or expired code in the same words. */
    @Transactional
    public void addAccount(Login login, String accountNumber, String code, LocalDate today) {
        Account account = accounts.get(codes.use(accountNumber, code, today)
                .orElseThrow(() -> new Refusal(
                        "That account number and code do not go together.",
                        "Copy both from your newest bill. A code works only once; the office can give you another.")));
        jdbc.update(
                "insert into portal_access values (?, ?, ?) on conflict do nothing", login.id(), account.id(), today);
        accounts.log(account.id(), "Signed up to the portal as " + login.email());
        mail.send(
                account.email(),
                "Account " + account.number() + " is now online",
                login.email() + " can now see and manage this account online. If you did not expect that, call us.");
    }

    /** A code for a customer who has no bill to hand, or for a second holder. It cancels those on earlier bills. */
    @Transactional
    public String issueCode(Account account, LocalDate today) {
        accounts.log(account.id(), "Issued a new portal sign-up code");
        return codes.replace(account.id(), today);
    }

    /** Takes effect on the next page that they ask for. Codes that they may have seen are cancelled too. */
    @Transactional
    public void remove(Account account, long loginId) {
        Login login = of(account).stream()
                .map(Enrolled::login)
                .filter(one -> one.id() == loginId)
                .findFirst()
                .orElseThrow(() -> new NotFound("That sign-in"));
        jdbc.update("delete from portal_access where login_id = ? and account_id = ?", loginId, account.id());
        codes.cancel(account.id());
        accounts.log(account.id(), "Removed the portal access of " + login.email());
    }

    public List<Enrolled> of(Account account) {
        return jdbc.list(
                Enrolled.class,
                "select l.*, a.since from portal_access a join portal_login l on l.id = a.login_id where account_id = ? order by l.id",
                account.id());
    }

    public List<Account> accountsOf(Login login) {
        return jdbc.sql(
                        "select account_id from portal_access join accounts_account using (account_id) where login_id = ? order by account")
                .param(login.id())
                .query((row, index) -> accounts.get(row.getLong(1)))
                .list();
    }
}
