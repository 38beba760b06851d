package org.ratebook.office.plans;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.plans.Plans;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.PerPage;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The plans' tables, and the part of the ledger that each is judged by. */
@Component
class PlanRows {
    private final JdbcClient jdbc;

    PlanRows(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Some of a charge that was open at signing. With no due date it keeps the ledger's. */
    record Share(
            long entryId,
            Money amount,
            boolean covered,
            @Nullable LocalDate due) {}

    /** What is agreed, apart from the charges. */
    record Agreement(
            String reference,
            String book,
            PlanKind kind,
            int months,
            LocalDate firstDue,
            String signedBy,
            String clause) {}

    Plan get(long id) {
        return jdbc.sql(Plan.SELECT + "where p.id = ?")
                .param(id)
                .query(Plan.class)
                .optional()
                .orElseThrow(() -> new NotFound("Plan " + id));
    }

    Optional<Plan> find(String reference) {
        return jdbc.sql(Plan.SELECT + "where p.reference = ?")
                .param(reference)
                .query(Plan.class)
                .optional();
    }

    /** As close of day last found them. */
    Paged<Plan> in(PlanState state, Paging paging) {
        String sql = Plan.SELECT + "where p.state = :state order by p.id desc limit :limit offset :offset";
        return paging.fetch(jdbc.sql(sql).param("state", state), Plan.class);
    }

    Plan add(long accountId, Agreement agreed, List<Share> shares, LocalDate day) {
        Money amount = shares.stream().filter(Share::covered).map(Share::amount).reduce(Money.ZERO, Money::plus);
        Plans.installments(amount, agreed.months(), agreed.firstDue());
        long id = jdbc.sql("""
                        insert into plan (account_id, reference, book, kind, amount, months, first_due, signed_on, signed_by,
                            clause, state_on, state, after_entry)
                        select ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 'kept', max(id) from ledger_entry where account_id = ?
                        returning id""")
                .params(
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
                        day,
                        accountId)
                .query(Long.class)
                .single();
        shares.forEach(share -> jdbc.sql(
                        "insert into plan_charge (plan_id, entry_id, amount, covered, due) values (?, ?, ?, ?, ?)")
                .params(Arrays.asList(id, share.entryId(), share.amount(), share.covered(), share.due()))
                .update());
        return get(id);
    }

    void close(long id, PlanState state, LocalDate day) {
        jdbc.sql("update plan set closed_on = :day, closed_as = :state, state = :state, state_on = :day where id = :id")
                .param("day", day)
                .param("state", state)
                .param("id", id)
                .update();
    }

    /** The plans that had been signed by a day, oldest first, with what the ledger showed by then. */
    Map<Long, List<PlanAccount>> of(long[] accountIds, LocalDate day) {
        return PerPage.once("plans", () -> read(accountIds, day), accountIds, day);
    }

    private Map<Long, List<PlanAccount>> read(long[] accountIds, LocalDate day) {
        List<Plan> plans = jdbc.sql(Plan.SELECT + "where p.account_id = any(?) and p.signed_on <= ? order by p.id")
                .params(accountIds, day)
                .query(Plan.class)
                .list();
        if (plans.isEmpty()) {
            return Map.of();
        }
        Map<Long, List<PlanAccount.Line>> lines =
                lines(plans, day).stream().collect(Collectors.groupingBy(PlanAccount.Line::planId));
        Map<Long, List<PlanAccount>> byAccount = new HashMap<>();
        plans.stream()
                .map(plan -> new PlanAccount(plan, lines.getOrDefault(plan.id(), List.of())))
                .collect(Collectors.groupingBy(each -> each.plan().accountId()))
                .forEach((accountId, all) -> byAccount.put(
                        accountId,
                        all.stream()
                                .map(each -> all.stream()
                                        .filter(other -> other.plan().kind() == PlanKind.REPAYMENT)
                                        .reduce(each, PlanAccount::allowing))
                                .toList()));
        return byAccount;
    }

    /** A charge with no due date of its own falls due with the next bill, and an extension moves either. */
    private List<PlanAccount.Line> lines(List<Plan> plans, LocalDate day) {
        return jdbc.sql("""
                        select p.id as plan_id, e.key, e.date, line.amount, line.covered, e.reverses is not null as reversal,
                               coalesce(e.reverses > p.after_entry, false)
                                   or exists (select from ledger_entry r where r.reverses = e.id and r.date <= :day
                                              and e.id > p.after_entry) as undone,
                               greatest(
                                   coalesce(line.due, e.due, (select b.due from ledger_entry b
                                       where e.amount > 0 and b.account_id = p.account_id and b.kind = 'bill'
                                         and b.date > e.date and b.date <= :day order by b.date, b.due desc limit 1)),
                                   (select max(x.until) from extension x
                                    where x.account_id = p.account_id and e.key = any(x.charges) and x.granted_on <= :day)) as due
                        from plan p
                        cross join lateral (
                            select entry_id, amount, covered, due from plan_charge where plan_id = p.id
                            union all
                            select id, amount, false, null from ledger_entry
                            where account_id = p.account_id and id > p.after_entry and date <= :day and amount <> 0) line
                        join ledger_entry e on e.id = line.entry_id
                        where p.id = any(:ids)""")
                .param("ids", plans.stream().mapToLong(Plan::id).toArray())
                .param("day", day)
                .query(PlanAccount.Line.class)
                .list();
    }
}
