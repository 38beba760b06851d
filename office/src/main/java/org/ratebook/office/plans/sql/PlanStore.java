package org.ratebook.office.plans.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.OpenItem;
import org.ratebook.engine.account.PlanPosition;
import org.ratebook.engine.plans.PlanRules;
import org.ratebook.engine.plans.PlanState;
import org.ratebook.office.plans.PaymentPlan;
import org.ratebook.office.plans.PlanKind;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** The plans' tables. */
@Component
public record PlanStore(SqlClient jdbc) {

    /** What is agreed, apart from the charges. */
    public record Agreement(
            String reference,
            String book,
            PlanKind kind,
            int months,
            LocalDate firstDue,
            String signedBy,
            String clause) {}

    public PaymentPlan get(long id) {
        return jdbc.find(PaymentPlan.class, PaymentPlan.SELECT + "where p.id = ?", id)
                .orElseThrow(() -> new NotFound("Plan " + id));
    }

    public Optional<PaymentPlan> find(String reference) {
        return jdbc.find(PaymentPlan.class, PaymentPlan.SELECT + "where p.reference = ?", reference);
    }

    /** As they were last found. */
    public Paged<PaymentPlan> in(PlanState state, Paging paging) {
        return paging.fetch(
                jdbc.sql(PaymentPlan.SELECT + "where p.state = :state order by p.id desc limit :limit offset :offset")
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
        return jdbc.list(
                PaymentPlan.class, PaymentPlan.SELECT + "where p.account_id = any(?) order by p.id", accountIds);
    }

    /** Notes how plans stand, for lists. */
    void note(List<PlanPosition> plans) {
        jdbc.update(
                """
                        update plan p set state = now.state, state_on = now.since
                        from unnest(?::bigint[], ?::text[], ?::date[]) as now (id, state, since)
                        where p.id = now.id and p.closed_on is null and (p.state, p.state_on) <> (now.state, now.since)""",
                plans.stream().mapToLong(standing -> standing.plan().id()).toArray(),
                plans.stream().map(standing -> Words.of(standing.state())).toArray(String[]::new),
                plans.stream().map(PlanPosition::since).toArray(LocalDate[]::new));
    }
}
