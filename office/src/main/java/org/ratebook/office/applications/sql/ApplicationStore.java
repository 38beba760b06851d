package org.ratebook.office.applications.sql;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Deadline;
import org.ratebook.office.accounts.Service;
import org.ratebook.office.applications.Application;
import org.ratebook.office.applications.ApplicationDecisions;
import org.ratebook.office.applications.ApplicationRequirement;
import org.ratebook.office.applications.Applications.EquipmentNotice;
import org.ratebook.office.applications.Applications.NewEquipmentNotice;
import org.ratebook.office.applications.MoveInReviews;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Applications with their equipment and clearances, notices of changed equipment, and reviews of direct move-ins. */
@Component
public record ApplicationStore(SqlClient jdbc, JsonMapper json, Ledger ledger, ActingUser user) {
    private static final String SELECT = """
            select p.*, a.account, a.name, a.account_class, e.account as earlier_account
            from application p join accounts_account a using (account_id) left join accounts_account e on e.account_id = p.earlier_account_id
            """;

    private static final TypeReference<Map<String, String>> TEXTS = new TypeReference<>() {};

    private static final String OPEN_REVIEWS = """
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

    public Application get(long id) {
        return jdbc.find(Application.class, SELECT + "where p.id = ?", id)
                .orElseThrow(() -> new NotFound("Application " + id));
    }

    /** Locks the application's account, as payments and field orders do, and refuses a closed application. */
    public Application lockOpen(long id) {
        ledger.lock(List.of(get(id).accountId()));
        Application application = get(id);
        if (application.closedOn() != null) {
            throw new Refusal(
                    application.title() + " is already " + Words.of(application.status()) + ".", "Take a new one.");
        }
        return application;
    }

    /** Open applications by the date wanted, then closed ones, newest first. */
    public Paged<Application> list(Paging paging) {
        return paging.fetch(
                jdbc.sql(
                        SELECT
                                + "order by case when p.closed_on is null then p.wanted_on end, p.id desc limit :limit offset :offset"),
                Application.class);
    }

    public List<Application> ofAccount(long accountId) {
        return jdbc.list(Application.class, SELECT + "where p.account_id = ? order by p.id desc", accountId);
    }

    public Application.Details details(Application application) {
        return jdbc.sql("select particulars, answers from application where id = ?")
                .param(application.id())
                .query((row, index) -> new Application.Details(
                        application.address(), application.wantedOn(), read(row.getString(1)), read(row.getString(2))))
                .single();
    }

    public Map<String, String> serviceInputs(long id) {
        return read(jdbc.one(String.class, "select service_inputs from application where id = ?", id));
    }

    public Map<Long, Application.Apparatus> equipment(long id) {
        Map<Long, Application.Apparatus> pieces = new LinkedHashMap<>();
        jdbc.sql("select id, kind, name, answers from application_equipment where application_id = ? order by id")
                .param(id)
                .query((RowCallbackHandler) row -> pieces.put(
                        row.getLong(1),
                        new Application.Apparatus(row.getString(2), row.getString(3), read(row.getString(4)))));
        return pieces;
    }

    public Map<String, ApplicationRequirement.Clearance> clearances(long id) {
        return jdbc
                .list(
                        ApplicationRequirement.Clearance.class,
                        "select * from application_clearance where application_id = ?",
                        id)
                .stream()
                .collect(Collectors.toMap(ApplicationRequirement.Clearance::item, clearance -> clearance));
    }

    public long add(
            long accountId, @Nullable Long earlierId, String book, Application.Details details, LocalDate today) {
        return jdbc.one(
                Long.class,
                """
                insert into application (account_id, earlier_account_id, book, address, applied_on, wanted_on, taken_by, particulars, answers)
                values (?, ?, ?, ?, ?, ?, ?, ?::jsonb, ?::jsonb) returning id""",
                accountId,
                earlierId,
                book,
                details.address(),
                today,
                details.wantedOn(),
                user.name(),
                write(details.particulars()),
                write(details.answers()));
    }

    public void setDetails(long id, Application.Details details) {
        jdbc.update(
                "update application set address = ?, wanted_on = ?, particulars = ?::jsonb, answers = ?::jsonb where id = ?",
                details.address(),
                details.wantedOn(),
                write(details.particulars()),
                write(details.answers()),
                id);
    }

    public void reopen(long id) {
        jdbc.update(
                "update application set status = 'received', revision = revision + 1, schedule = null, approved_on = null where id = ?",
                id);
    }

    public void addEquipment(long id, String kind, String name, Map<String, String> answers) {
        jdbc.update(
                "insert into application_equipment (application_id, kind, name, answers) values (?, ?, ?, ?::jsonb)",
                id,
                kind,
                name,
                write(answers));
    }

    public boolean removeEquipment(long id, long piece) {
        return jdbc.update("delete from application_equipment where application_id = ? and id = ?", id, piece) > 0;
    }

    public void removeLimitClearances(long id) {
        jdbc.update("delete from application_clearance where application_id = ? and item like 'limit:%'", id);
    }

    public void addClearance(long id, ApplicationDecisions.Clearing clearing, boolean waived, LocalDate today) {
        jdbc.update(
                "insert into application_clearance values (?, ?, ?, ?, ?, ?)",
                id,
                clearing.item(),
                waived,
                clearing.reason(),
                today,
                user.name());
    }

    public void approve(
            long id, Application.Approval approval, Map<String, String> inputs, long[] depositIds, LocalDate today) {
        jdbc.update("""
                update application set status = 'approved', approved_on = ?, schedule = ?, cycle = ?, service_inputs = ?::jsonb,
                    deposit_ids = deposit_ids || ?::bigint[] where id = ?""", today, approval.schedule(), approval.cycle(), write(inputs), depositIds, id);
    }

    public void close(long id, Application.Status status, List<String> reasons, LocalDate today) {
        jdbc.update(
                "update application set status = ?, closed_on = ?, reasons = ? where id = ?",
                status,
                today,
                reasons.toArray(String[]::new),
                id);
    }

    public void setOrder(long id, @Nullable Long orderId) {
        jdbc.update("update application set order_id = ? where id = ?", orderId, id);
    }

    public void connect(long id, long serviceId, LocalDate on) {
        jdbc.update(
                "update application set status = 'connected', service_id = ?, closed_on = ? where id = ?",
                serviceId,
                on,
                id);
    }

    /** Counts the open applications in a status that have no connect order. */
    public long countWaiting(Application.Status status) {
        return jdbc.one(
                Long.class,
                "select count(*) from application where closed_on is null and order_id is null and status = ?",
                status);
    }

    public EquipmentNotice addEquipmentNotice(long accountId, NewEquipmentNotice notice, Optional<Deadline> due) {
        return jdbc.one(
                EquipmentNotice.class,
                """
                insert into equipment_notice (account_id, service_id, received_on, change_on, description, due_on, clause)
                values (?, ?, ?, ?, ?, ?, ?) returning *""",
                accountId,
                notice.serviceId(),
                notice.date(),
                notice.changeOn(),
                notice.description(),
                due.map(Deadline::day).orElse(null),
                due.map(Deadline::clause).orElse(null));
    }

    public List<EquipmentNotice> equipmentNotices(long accountId) {
        return jdbc.list(
                EquipmentNotice.class,
                "select * from equipment_notice where account_id = ? order by id desc",
                accountId);
    }

    private String write(Map<String, String> texts) {
        return json.writeValueAsString(texts);
    }

    private Map<String, String> read(String text) {
        return json.readValue(text, TEXTS);
    }

    public long countReviews() {
        return jdbc.one(Long.class, "select count(*) " + OPEN_REVIEWS);
    }

    public Paged<MoveInReviews.Review> reviews(Paging paging) {
        return paging.fetch(
                jdbc.sql("select * " + OPEN_REVIEWS + "order by service_id limit :limit offset :offset"),
                MoveInReviews.Review.class);
    }

    public void openReview(Service service, List<String> credit, List<String> concerns) {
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

    public boolean markReviewed(long serviceId, LocalDate today) {
        return jdbc.update(
                        "update move_in_review set reviewed_on = ?, reviewed_by = ? where service_id = ? and reviewed_on is null",
                        today,
                        user.name(),
                        serviceId)
                > 0;
    }
}
