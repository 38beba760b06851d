package org.ratebook.office.portal;

import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.portal.CustomerRequest.RequestKind;
import org.ratebook.office.portal.files.PortalMail;
import org.ratebook.office.portal.sql.CustomerRequestStore;
import org.ratebook.office.portal.sql.LoginStore;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The queue of customers' requests. An account can have only one waiting request of each kind and subject. */
@Service
public class CustomerRequests {
    private static final int LONGEST_TEXT = 2000;

    public record Ask(
            RequestKind kind,
            String subject,
            String summary,
            @Nullable String message,
            String staffPage) {}

    private final CustomerRequestStore store;
    private final Accounts accounts;
    private final LoginStore logins;
    private final PortalMail mail;

    CustomerRequests(CustomerRequestStore store, Accounts accounts, LoginStore logins, PortalMail mail) {
        this.store = store;
        this.accounts = accounts;
        this.logins = logins;
        this.mail = mail;
    }

    public static String checkLength(String field, @Nullable String text) {
        if (text != null && text.length() > LONGEST_TEXT) {
            throw new Refusal(new Problem(
                    field, "That is too long.", "Use at most " + Show.number(LONGEST_TEXT) + " characters."));
        }
        return Objects.requireNonNullElse(text, "");
    }

    @Transactional
    public void make(CustomerVisit visit, Ask ask, LocalDate today) {
        if (!store.add(visit, ask, checkLength("message", ask.message()), today)) {
            throw new Refusal("You have already asked for this, and we are working on it.", "To change it, call us.");
        }
        accounts.log(visit.account().id(), "Asked in the portal: " + ask.summary());
        mail.send(
                visit.login().email(),
                "We have your request",
                "On " + Show.date(today) + " you asked, for account "
                        + visit.account().number() + ":\n\n" + ask.summary());
    }

    /** The answer is mailed only if the customer who asked may still see the account. */
    @Transactional
    public CustomerRequest answer(long id, String answer, LocalDate today) {
        boolean answered = store.answer(id, checkLength("answer", answer), today);
        CustomerRequest request = store.get(id);
        if (!answered) {
            throw new Refusal("Request " + id + " was answered by " + request.answeredBy() + ".", "");
        }
        Account account = accounts.get(request.account());
        accounts.log(account.id(), "Answered request " + id + ": " + answer);
        if (logins.enrolled(account).stream()
                .anyMatch(enrolled -> enrolled.login().email().equals(request.madeBy()))) {
            mail.send(
                    request.madeBy(), "An answer to your request", "You asked: " + request.summary() + "\n\n" + answer);
        }
        return request;
    }
}
