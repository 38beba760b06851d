package org.ratebook.office.portal.sql;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.portal.CustomerRequest;
import org.ratebook.office.portal.CustomerRequests;
import org.ratebook.office.portal.CustomerVisit;
import org.springframework.stereotype.Component;

/** Customers' requests and their answers. */
@Component
public record CustomerRequestStore(SqlClient jdbc, ActingUser user) {
    private static final String SELECT =
            "select r.*, a.account, a.name from customer_request r join accounts_account a using (account_id) ";

    public CustomerRequest get(long id) {
        return jdbc.find(CustomerRequest.class, SELECT + "where r.id = ?", id)
                .orElseThrow(() -> new NotFound("Request " + id));
    }

    /** Waiting requests, oldest first, or answered requests, newest first. */
    public Paged<CustomerRequest> list(boolean answered, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT
                        + (answered
                                ? "where answered_on is not null order by r.id desc"
                                : "where answered_on is null order by r.id")
                        + " limit :limit offset :offset"),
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

    /** False if the same request is already waiting. */
    public boolean add(CustomerVisit visit, CustomerRequests.Ask ask, String message, LocalDate today) {
        return jdbc.update(
                        """
                insert into customer_request (account_id, kind, subject, made_on, made_by, summary, message, staff_page)
                values (?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing""",
                        visit.account().id(),
                        ask.kind(),
                        ask.subject(),
                        today,
                        visit.login().email(),
                        ask.summary(),
                        message,
                        ask.staffPage())
                > 0;
    }

    /** False if no such request is waiting. */
    public boolean answer(long id, String answer, LocalDate today) {
        return jdbc.update(
                        "update customer_request set answered_on = ?, answered_by = ?, answer = ? where id = ? and answered_on is null",
                        today,
                        user.name(),
                        answer,
                        id)
                > 0;
    }
}
