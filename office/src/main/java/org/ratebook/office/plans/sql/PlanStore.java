package org.ratebook.office.plans.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.OpenItem;
import org.ratebook.engine.account.PlanPosition;
import org.ratebook.engine.plans.PlanRules;
import org.ratebook.engine.plans.PlanState;
import org.ratebook.office.plans.NewExtension;
import org.ratebook.office.plans.PaymentExtension;
import org.ratebook.office.plans.PaymentPlan;
import org.ratebook.office.plans.PlanKind;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Payment plans and extensions. */
@Component
public record PlanStore(SqlClient jdbc) {
    private static final String SELECT =
            "select p.*, a.account, a.name from plan p join accounts_account a using (account_id) ";

    /** A plan's terms, apart from the charges that it covers. */
    public record Agreement(
            String reference,
            String book,
            PlanKind kind,
            int months,
            LocalDate firstDue,
            String signedBy,
            String clause) {}

    public PaymentPlan get(long id) {
        return jdbc.find(PaymentPlan.class, SELECT + "where p.id = ?", id)
                .orElseThrow(() -> new NotFound("Plan " + id));
    }

    public Optional<PaymentPlan> find(String reference) {
        return jdbc.find(PaymentPlan.class, SELECT + "where p.reference = ?", reference);
    }

    /** The plans whose stored status is {@code state}, newest first. */
    public Paged<PaymentPlan> in(PlanState state, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "where p.state = :state order by p.id desc limit :limit offset :offset")
                        .param("state", state),
                PaymentPlan.class);
    }

    public PaymentPlan add(long accountId, Agreement agreed, List<OpenItem> items, LocalDate day) {
        Money amount = OpenItem.total(items.stream());
        PlanRules.installments(amount, agreed.months(), agreed.firstDue());
        long id = jdbc.one(
                Long.class,
                """
                        insert into plan (account_id, reference, book, kind, amount, months, first_due, signed_on, signed_by,
                            clause, state_on, state)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 'kept') returning id""",
                accountId,
                agreed.reference(),
                agreed.book(),
                agreed.kind(),
                amount,
                agreed.months(),
                agreed.firstDue(),
                day,
                agreed.signedBy(),
                agreed.clause(),
                day);
        items.forEach(item -> jdbc.update(
                "insert into plan_charge (plan_id, entry_id, amount, covered) values (?, ?, ?, true)",
                id,
                item.charge().entered(),
                item.unpaid()));
        return get(id);
    }

    public void close(long id, PlanState state, LocalDate day) {
        jdbc.sql("update plan set closed_on = :day, closed_as = :state, state = :state, state_on = :day where id = :id")
                .param("day", day)
                .param("state", state)
                .param("id", id)
                .update();
    }

    /** Oldest first. */
    public List<PaymentPlan> of(long... accountIds) {
        return jdbc.list(PaymentPlan.class, SELECT + "where p.account_id = any(?) order by p.id", accountIds);
    }

    /** Stores each plan's status, which lists and counts read. */
    void note(List<PlanPosition> plans) {
        jdbc.update(
                """
                update plan p set state = now.state, state_on = now.since
                from unnest(?::bigint[], ?::text[], ?::date[]) as now (id, state, since)
                where p.id = now.id and p.closed_on is null and (p.state, p.state_on) <> (now.state, now.since)""",
                plans.stream().mapToLong(position -> position.plan().id()).toArray(),
                plans.stream().map(position -> Words.of(position.state())).toArray(String[]::new),
                plans.stream().map(PlanPosition::since).toArray(LocalDate[]::new));
    }

    /** Counts only the plans whose accounts still owe money. */
    public long countBrokenAfter(LocalDate day) {
        return jdbc.one(Long.class, """
                select count(*) from plan p join ledger_account_balance b using (account_id)
                where p.state = 'broken' and b.balance > 0 and p.state_on > ?""", day);
    }

    public Optional<LocalDate> latestBillDue(long accountId, LocalDate day) {
        return jdbc.find(LocalDate.class, """
                select due from billing_standing_bill
                where account_id = ? and presented <= ? order by id desc limit 1""", accountId, day);
    }

    public PaymentExtension addExtension(
            long accountId,
            NewExtension asked,
            List<String> keys,
            Money amount,
            LocalDate day,
            String grantedBy,
            String clause) {
        return jdbc.one(
                PaymentExtension.class,
                """
                insert into extension (account_id, charges, amount, granted_on, until, reason, granted_by, clause)
                values (?, ?, ?, ?, ?, ?, ?, ?) returning *""",
                accountId,
                keys.toArray(String[]::new),
                amount,
                day,
                asked.until(),
                asked.reason(),
                grantedBy,
                clause);
    }

    /** Newest first. */
    public List<PaymentExtension> extensions(long accountId) {
        return jdbc.list(
                PaymentExtension.class, "select * from extension where account_id = ? order by id desc", accountId);
    }

    public PaymentExtension extension(long id) {
        return jdbc.find(PaymentExtension.class, "select * from extension where id = ?", id)
                .orElseThrow(() -> new NotFound("Extension " + id));
    }
}
