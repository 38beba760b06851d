package org.ratebook.office.applications;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.Service;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The direct move-ins that wait for staff. One leaves the queue when its credit is decided and its concerns are seen to. */
@Component
public class MoveInReviews implements WorkSource {
    private static final String WAITING = """
            from (select r.service_id, s.account, s.name, s.address, s.book, s.starts_on,
                         case when r.credit_after is null or exists (
                                  select from deposits_credit_decision d
                                  where d.account_id = s.account_id and d.book = s.book and d.id > r.credit_after)
                              then '{}' else r.credit end as credit,
                         case when r.reviewed_on is null then r.concerns else '{}' end as concerns
                  from move_in_review r join accounts_service_address s using (service_id)
                  where not s.final_billed) review
            where cardinality(credit) + cardinality(concerns) > 0
            """;

    private final SqlClient jdbc;
    private final Services services;
    private final ActingUser user;

    MoveInReviews(SqlClient jdbc, Services services, ActingUser user) {
        this.jdbc = jdbc;
        this.services = services;
        this.user = user;
    }

    /**
     * What is still open about one move-in.
     *
     * @param credit why credit is undecided; empty once it has been checked
     */
    public record Review(
            long serviceId,
            String account,
            String name,
            String address,
            String book,
            LocalDate startsOn,
            List<String> credit,
            List<String> concerns) {}

    @Override
    public List<WorkItem> waiting(LocalDate today) {
        long count = jdbc.one(Long.class, "select count(*) " + WAITING);
        return List.of(new WorkItem(
                count, "Move-ins to review", "/move-in-reviews", Tone.WARNING, Permission.SERVE_CUSTOMERS));
    }

    public Paged<Review> list(Paging paging) {
        return paging.fetch(
                jdbc.sql("select * " + WAITING + "order by service_id limit :limit offset :offset"), Review.class);
    }

    public void open(Service service, List<String> credit, List<String> concerns) {
        jdbc.sql("""
                insert into move_in_review (service_id, credit_after, credit, concerns)
                select :service, case when :waits then coalesce(max(id), 0) end, :credit, :concerns
                from deposits_credit_decision where account_id = :account""")
                .param("service", service.id())
                .param("waits", !credit.isEmpty())
                .param("credit", credit.toArray(String[]::new))
                .param("concerns", concerns.toArray(String[]::new))
                .param("account", service.accountId())
                .update();
    }

    /** Records that staff have seen to the concerns. It does not stand in for the credit check. */
    @Transactional
    public void close(long serviceId, LocalDate today) {
        ServiceDetails details = services.get(serviceId);
        if (jdbc.update(
                        "update move_in_review set reviewed_on = ?, reviewed_by = ? where service_id = ? and reviewed_on is null",
                        today,
                        user.name(),
                        serviceId)
                == 0) {
            throw new Refusal("This move-in has no review waiting.", "Open the list again.");
        }
        services.log(details, "Reviewed the move-in");
    }
}
