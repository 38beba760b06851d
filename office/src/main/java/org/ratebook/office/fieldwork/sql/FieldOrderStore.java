package org.ratebook.office.fieldwork.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Field orders, open and closed. */
@Component
public record FieldOrderStore(SqlClient jdbc) {
    private static final String SELECT = """
            select o.*, o.service_id as service, a.account, a.name
            from field_order o join accounts_account a using (account_id)
            """;

    /** An order to open. A first connection has no service. */
    public record Draft(
            long accountId,
            @Nullable Long serviceId,
            String address,
            OrderKind kind,
            LocalDate scheduledFor,
            String purpose,
            @Nullable String reference,
            String instructions) {}

    /** Empty if the service already has the same order open. */
    public Optional<Long> insert(Draft draft, LocalDate today, String by) {
        return jdbc.find(
                Long.class,
                """
                insert into field_order
                    (account_id, service_id, address, kind, scheduled_for, purpose, reference, instructions, opened_on, opened_by)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing returning id""",
                draft.accountId(),
                draft.serviceId(),
                draft.address(),
                draft.kind(),
                draft.scheduledFor(),
                draft.purpose(),
                draft.reference(),
                draft.instructions(),
                today,
                by);
    }

    public void close(long id, FieldOrder.Status status, LocalDate on, String by, String outcome) {
        jdbc.update("""
                update field_order set status = ?, closed_on = ?, closed_by = ?, outcome = ?
                where id = ?""", status, on, by, outcome, id);
    }

    public Optional<FieldOrder> find(long id) {
        return jdbc.find(FieldOrder.class, SELECT + "where o.id = ?", id);
    }

    public List<FieldOrder> ofAccount(long accountId) {
        return jdbc.list(FieldOrder.class, SELECT + "where o.account_id = ? order by o.id desc", accountId);
    }

    /** Open orders with the most pressing first, or closed ones with the newest first. */
    public Paged<FieldOrder> queue(FieldOrder.Status status, @Nullable OrderKind kind, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT
                                + "where o.status = :status and o.kind = any(:kinds) order by o.scheduled_for "
                                + (status == FieldOrder.Status.OPEN ? "asc" : "desc")
                                + ", o.id limit :limit offset :offset")
                        .param("status", status)
                        .param("kinds", kind == null ? OrderKind.values() : new OrderKind[] {kind}),
                FieldOrder.class);
    }

    public long countDueBy(LocalDate day) {
        return jdbc.one(
                Long.class, "select count(*) from field_order where status = 'open' and scheduled_for <= ?", day);
    }
}
