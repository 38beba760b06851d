package org.ratebook.office.portal;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.portal.CustomerRequest.RequestKind;
import org.ratebook.office.portal.files.PortalMail;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The queue of customers' requests. Only one of a kind about the same thing waits at a time. */
@Service
public class CustomerRequests {
    private static final int LONGEST_TEXT = 2000;
    private static final String SELECT =
            "select r.*, a.account, a.name from customer_request r join accounts_account a using (account_id) ";
    private static final String PAGE = " limit :limit offset :offset";

    public record Ask(
            RequestKind kind,
            String subject,
            String summary,
            @Nullable String message,
            String staffPage) {}

    private final SqlClient jdbc;
    private final Accounts accounts;
    private final PortalEnrollment enrollment;
    private final PortalMail mail;
    private final ActingUser user;

    CustomerRequests(SqlClient jdbc, Accounts accounts, PortalEnrollment enrollment, PortalMail mail, ActingUser user) {
        this.jdbc = jdbc;
        this.accounts = accounts;
        this.enrollment = enrollment;
        this.mail = mail;
        this.user = user;
    }

    public static String brief(String field, @Nullable String text) {
        if (text != null && text.length() > LONGEST_TEXT) {
            throw new Refusal(new Problem(
                    field, "That is too long.", "Use at most " + Show.number(LONGEST_TEXT) + " characters."));
        }
        return Objects.requireNonNullElse(text, "");
    }

    @Transactional
    public void make(CustomerVisit visit, Ask ask, LocalDate today) {
        int added = jdbc.update(
                """
                insert into customer_request (account_id, kind, subject, made_on, made_by, summary, message, staff_page)
                values (?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing""",
                visit.account().id(),
                ask.kind(),
                ask.subject(),
                today,
                visit.login().email(),
                ask.summary(),
                brief("message", ask.message()),
                ask.staffPage());
        if (added == 0) {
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
        int answered = jdbc.update(
                "update customer_request set answered_on = ?, answered_by = ?, answer = ? where id = ? and answered_on is null",
                today,
                user.name(),
                brief("answer", answer),
                id);
        CustomerRequest request = jdbc.find(CustomerRequest.class, SELECT + "where r.id = ?", id)
                .orElseThrow(() -> new NotFound("Request " + id));
        if (answered == 0) {
            throw new Refusal("Request " + id + " was answered by " + request.answeredBy() + ".", "");
        }
        Account account = accounts.get(request.account());
        accounts.log(account.id(), "Answered request " + id + ": " + answer);
        if (enrollment.of(account).stream()
                .anyMatch(enrolled -> enrolled.login().email().equals(request.madeBy()))) {
            mail.send(
                    request.madeBy(), "An answer to your request", "You asked: " + request.summary() + "\n\n" + answer);
        }
        return request;
    }

    /** Those that wait, oldest first, or those that are answered, newest first. */
    public Paged<CustomerRequest> list(boolean answered, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT
                        + (answered
                                ? "where answered_on is not null order by r.id desc"
                                : "where answered_on is null order by r.id")
                        + PAGE),
                CustomerRequest.class);
    }

    public List<CustomerRequest> newest(Account account, int count) {
        return jdbc.list(
                CustomerRequest.class,
                SELECT + "where r.account_id = ? order by r.id desc limit ?",
                account.id(),
                count);
    }

    public long countWaiting() {
        return jdbc.one(Long.class, "select count(*) from customer_request where answered_on is null");
    }
}
