package org.ratebook.office.collections.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.collections.ShutOffVerdict;
import org.ratebook.engine.terms.ShutOffTerms;
import org.ratebook.office.collections.Protection;
import org.ratebook.office.collections.Protections;
import org.ratebook.office.collections.ShutOff;
import org.ratebook.office.collections.Violation;
import org.ratebook.office.collections.Violations;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Shut-offs and their restoration, and the violations and protections that bear on them. */
@Component
public record ShutOffStore(SqlClient jdbc) {
    private static final String SELECT = """
            select o.*, s.account, s.name, s.address from shut_off o join accounts_service_address s using (service_id)
            """;

    /** What the restorations of an account's other services have used of its payments since {@code lastEntry}. */
    public record OtherRestorations(long lastEntry, Money used) {}

    public ShutOff get(long id) {
        return jdbc.find(ShutOff.class, SELECT + "where o.id = ?", id)
                .orElseThrow(() -> new NotFound("Shut-off " + id));
    }

    public Paged<ShutOff> all(Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "order by o.restored_on is not null, o.id desc limit :limit offset :offset"),
                ShutOff.class);
    }

    public Optional<ShutOff> current(long serviceId) {
        return jdbc.find(ShutOff.class, SELECT + "where o.service_id = ? and o.restored_on is null", serviceId);
    }

    public List<ShutOff> of(long accountId) {
        return jdbc.list(ShutOff.class, SELECT + "where o.account_id = ? order by o.id desc", accountId);
    }

    public void insert(
            FieldOrder order, String ground, ShutOffTerms.Ground terms, LocalDate day, ShutOffVerdict verdict) {
        jdbc.sql("""
                insert into shut_off (account_id, service_id, order_id, ground, label, for_debt, off_on, last_entry, steps)
                select :account, :service, :order, :ground, :label, :forDebt, :day, coalesce(max(id), 0), :steps
                from ledger_posted_entry where account_id = :account""")
                .param("account", order.accountId())
                .param("service", order.serviceId())
                .param("order", order.id())
                .param("ground", ground)
                .param("label", terms.label())
                .param("forDebt", terms.forDebt() || ShutOffTerms.BILL_GROUNDS.contains(ground))
                .param("day", day)
                .param("steps", verdict.steps().toArray(String[]::new))
                .update();
    }

    /** Records what had to be paid before the restoration was ordered. */
    public void setPaidFirst(long id, Money amount) {
        jdbc.update("update shut_off set paid_first = ? where id = ?", amount, id);
    }

    public void clearPaidFirst(long id) {
        jdbc.update("update shut_off set paid_first = null where id = ?", id);
    }

    public Optional<Money> paidFirst(long id) {
        return jdbc.find(Money.class, "select paid_first from shut_off where id = ? and paid_first is not null", id);
    }

    public void markRestored(long id, LocalDate day) {
        jdbc.update("update shut_off set restored_on = greatest(off_on, ?) where id = ?", day, id);
    }

    public void markWrongful(long id, String reason) {
        jdbc.update("update shut_off set wrongful_for = ?, paid_first = null where id = ?", reason, id);
    }

    public void clearWrongful(long id) {
        jdbc.update("update shut_off set wrongful_for = null where id = ?", id);
    }

    public OtherRestorations otherRestorations(ShutOff off) {
        return jdbc.sql("""
                        select least(min(last_entry), :lastEntry) as last_entry, coalesce(sum(paid_first), 0) as used from shut_off
                        where account_id = :accountId and service_id <> :serviceId and paid_first > 0
                          and (restored_on is null or restored_on >= :offOn)""").paramSource(off).query(OtherRestorations.class).single();
    }

    public List<Violation> violationsOnSameGround(ShutOff off) {
        return jdbc.sql("select * from finding where account_id = :accountId and ground = :ground order by id desc")
                .paramSource(off)
                .query(Violation.class)
                .list();
    }

    public List<Violation> violations(long accountId) {
        return jdbc.list(Violation.class, "select * from finding where account_id = ? order by id desc", accountId);
    }

    public Violation insertViolation(
            long accountId, Violations.NewFinding request, ShutOffTerms.Ground ground, LocalDate day) {
        return jdbc.one(
                Violation.class,
                """
                insert into finding (account_id, service_id, ground, label, clause, found_on, note)
                values (?, ?, ?, ?, ?, ?, ?) returning *""",
                accountId,
                request.serviceId(),
                request.ground(),
                ground.label(),
                ground.clause(),
                day,
                request.note());
    }

    public List<Long> accountOfViolation(long id) {
        return jdbc.list(Long.class, "select account_id from finding where id = ?", id);
    }

    public Optional<Violation> cureViolation(long id, LocalDate day) {
        return jdbc.find(Violation.class, """
                update finding set cured_on = coalesce(cured_on, greatest(found_on, ?))
                where id = ? returning *""", day, id);
    }

    public List<Protection> protections(long accountId) {
        return jdbc.list(
                Protection.class, "select * from circumstance where account_id = ? order by id desc", accountId);
    }

    public Protection insertProtection(
            long accountId, Protections.NewProtection request, LocalDate since, @Nullable LocalDate until) {
        return jdbc.one(
                Protection.class,
                """
                insert into circumstance (account_id, kind, since, until, note, name, address, email)
                values (?, ?, ?, ?, ?, ?, ?, ?) returning *""",
                accountId,
                request.kind(),
                since,
                until,
                request.note(),
                request.name(),
                request.address(),
                request.email());
    }

    public List<Long> accountOfProtection(long id) {
        return jdbc.list(Long.class, "select account_id from circumstance where id = ?", id);
    }

    public Optional<Protection> endProtection(long id, LocalDate day) {
        return jdbc.find(Protection.class, """
                update circumstance set until = least(until, greatest(since, ?) + 1)
                where id = ? returning *""", day, id);
    }
}
