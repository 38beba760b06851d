package org.ratebook.office.portal;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.Refusal;
import org.ratebook.office.access.Passwords;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.portal.files.PortalMail;
import org.ratebook.office.portal.rules.SignUpCodes;
import org.ratebook.office.portal.sql.LoginStore;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Grants and removes customers' portal access to accounts. */
@Service
public class PortalEnrollment {
    /** A sign-in that opens an account. */
    public record Enrolled(Login login, LocalDate since) {}

    private final LoginStore store;
    private final Logins logins;
    private final SignUpCodes codes;
    private final Accounts accounts;
    private final PortalMail mail;

    PortalEnrollment(LoginStore store, Logins logins, SignUpCodes codes, Accounts accounts, PortalMail mail) {
        this.store = store;
        this.logins = logins;
        this.codes = codes;
        this.accounts = accounts;
        this.mail = mail;
    }

    /** If the address and password match an existing sign-in, it gains the account. A refusal does not use the code. */
    @Transactional
    public Login signUp(String accountNumber, String code, String email, String password, LocalDate today) {
        String address = Login.checked(email);
        addAccount(store.add(address, Passwords.hash(password, address)), accountNumber, code, today);
        return logins.signIn(address, password).orElseThrow();
    }

    /** Refuses an unknown account and a wrong, used or expired code in the same words. */
    @Transactional
    public void addAccount(Login login, String accountNumber, String code, LocalDate today) {
        Account account = accounts.get(codes.use(accountNumber, code, today)
                .orElseThrow(() -> new Refusal(
                        "That account number and code do not go together.",
                        "Copy both from your newest bill. A code works only once; the office can give you another.")));
        store.grant(login.id(), account.id(), today);
        accounts.log(account.id(), "Signed up to the portal as " + login.email());
        mail.send(
                account.email(),
                "Account " + account.number() + " is now online",
                login.email() + " can now see and manage this account online. If you did not expect that, call us.");
    }

    /** Issues a code for a customer with no bill to hand, or for a second holder. Earlier codes are cancelled. */
    @Transactional
    public String issueCode(Account account, LocalDate today) {
        accounts.log(account.id(), "Issued a new portal sign-up code");
        return codes.replace(account.id(), today);
    }

    /** Takes effect on the customer's next request. Sign-up codes that they may have seen are cancelled too. */
    @Transactional
    public void remove(Account account, long loginId) {
        Login login = store.enrolled(account).stream()
                .map(Enrolled::login)
                .filter(one -> one.id() == loginId)
                .findFirst()
                .orElseThrow(() -> new NotFound("That sign-in"));
        store.revoke(loginId, account.id());
        store.cancelCodes(account.id());
        accounts.log(account.id(), "Removed the portal access of " + login.email());
    }

    public List<Account> accountsOf(Login login) {
        return store.accountIds(login.id()).stream().map(accounts::get).toList();
    }
}
