package org.ratebook.office.plans.sql;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.plans.BudgetBill;
import org.ratebook.office.plans.BudgetEnrollment;
import org.ratebook.office.platform.PerPage;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Budget billing's tables. */
@Component
public record BudgetStore(SqlClient jdbc, Copy copy) {
    private static final int BILLS_A_YEAR = 12;

    /** A settlement bill whose overage has fallen due. */
    public record Settled(long billId, long accountId, String book, String signedBy, boolean stands, LocalDate since) {}

    private record Row(
            long id,
            long accountId,
            String book,
            LocalDate joinedOn,
            String signedBy,
            Money firstAmount,
            String clause,
            @Nullable LocalDate leftOn,
            @Nullable String leftBecause,
            @Nullable LocalDate dissolvedOn) {
        BudgetEnrollment on(LocalDate day) {
            boolean left = leftOn != null && !leftOn.isAfter(day);
            return new BudgetEnrollment(
                    id,
                    accountId,
                    book,
                    joinedOn,
                    signedBy,
                    firstAmount,
                    clause,
                    left ? leftOn : null,
                    left ? leftBecause : null,
                    dissolvedOn != null && !dissolvedOn.isAfter(day) ? dissolvedOn : null,
                    List.of());
        }
    }

    /** As they stood on a day, oldest first. A bill that has since been cancelled counts as never made. */
    public Map<Long, List<BudgetEnrollment>> of(long[] accountIds, LocalDate day) {
        return PerPage.once("budgets", () -> read(accountIds, day), accountIds, day);
    }

    private Map<Long, List<BudgetEnrollment>> read(long[] accountIds, LocalDate day) {
        List<Row> budgets = jdbc.list(
                Row.class,
                "select * from budget where account_id = any(?) and joined_on <= ? order by id",
                accountIds,
                day);
        if (budgets.isEmpty()) {
            return Map.of();
        }
        Map<Long, List<BudgetBill>> bills = jdbc
                .sql("""
                select * from budget_bill b where budget_id = any(:ids) and presented <= :day
                and not exists (select from billing_cancellation c where c.bill_id = b.bill_id)
                order by bill_id""")
                .param("ids", budgets.stream().mapToLong(Row::id).toArray())
                .param("day", day)
                .query(BudgetBill.class)
                .list()
                .stream()
                .collect(Collectors.groupingBy(BudgetBill::budgetId));
        return budgets.stream()
                .map(row -> row.on(day).with(bills.getOrDefault(row.id(), List.of())))
                .collect(Collectors.groupingBy(BudgetEnrollment::accountId));
    }

    public void add(List<BudgetBill> bills) {
        copy.into(
                "budget_bill (bill_id, budget_id, presented, due, charged, asked, overage, next_amount)",
                bills,
                (bill, row) -> row.add(bill.billId())
                        .add(bill.budgetId())
                        .add(bill.presented())
                        .add(bill.due())
                        .add(bill.charged())
                        .add(bill.asked())
                        .add(bill.overage())
                        .add(bill.nextAmount()));
    }

    /** Has close of day recheck the settlements that fell due on or after a day. */
    void followUpAgain(long accountId, LocalDate from) {
        jdbc.update("""
                update budget_bill s set followed_up = false from budget b
                where b.id = s.budget_id and b.account_id = ? and b.left_on is null and s.followed_up and s.due >= ?""", accountId, from);
    }

    /** Returns whether the account was on budget billing. */
    public boolean leave(long accountId, String because, LocalDate day) {
        return jdbc.update(
                        "update budget set left_on = ?, left_because = ? where account_id = ? and left_on is null",
                        day,
                        because,
                        accountId)
                > 0;
    }

    /** Ends budget billing at once, with no settlement bill. */
    public void dissolve(long accountId, String because, LocalDate day) {
        leave(accountId, because, day);
        jdbc.update("update budget set dissolved_on = ? where account_id = ? and dissolved_on is null", day, accountId);
    }

    /**
     * The charges of the latest twelve bills under a book; where there are fewer, twelve of their average.
     *
     * @param beingIssued the totals of the newest bills, which are not stored yet
     */
    public Optional<Money> yearOfCharges(long accountId, String book, LocalDate day, List<Money> beingIssued) {
        List<Money> totals = new ArrayList<>(beingIssued);
        totals.addAll(
                jdbc.list(Money.class, """
                select b.total from billing_standing_bill b
                where b.account_id = ? and b.presented <= ? and exists (select from billing_period where bill_id = b.id and book = ?)
                order by b.id desc limit ?""", accountId, day, book, Math.max(0, BILLS_A_YEAR - beingIssued.size())));
        return totals.stream()
                .reduce(Money::plus)
                .map(sum -> sum.exact()
                        .times(Exact.of(BILLS_A_YEAR))
                        .dividedBy(Exact.of(totals.size()))
                        .toMoney()
                        .max(Money.ZERO));
    }

    public void enroll(long accountId, RuleContext context, String signedBy, Money monthly, String clause) {
        jdbc.update("""
                insert into budget (account_id, book, joined_on, signed_by, first_amount, clause)
                values (?, ?, ?, ?, ?, ?)""", accountId, context.book().id(), context.on(), signedBy, monthly, clause);
    }

    /** The overages that have not been followed up, except those of accounts with a running extension. */
    public List<Settled> overagesDue(LocalDate day) {
        return jdbc.sql("""
                 select s.bill_id, b.account_id, b.book, b.signed_by,
                        b.left_on is null and exists (select from billing_standing_bill where id = s.bill_id) as stands,
                (select greatest(s.due + 1, max(presented), (select max(until) + 1 from extension where account_id = b.account_id))
                 from billing_standing_bill where account_id = b.account_id) as since
                 from budget_bill s join budget b on b.id = s.budget_id
                 where s.overage > 0 and not s.followed_up and s.due < :day and not exists (
                     select from extension x where x.account_id = b.account_id and :day between x.granted_on and x.until)
                 order by s.bill_id""").param("day", day).query(Settled.class).list();
    }

    /** Returns false if the settlement was already followed up. */
    public boolean markFollowedUp(long billId) {
        return jdbc.update("update budget_bill set followed_up = true where bill_id = ? and not followed_up", billId)
                > 0;
    }

    /** Whether every service that the account had when it enrolled has stopped. */
    public boolean hasNoOriginalService(BudgetEnrollment budget) {
        return jdbc.one(Boolean.class, """
                select not exists (select from accounts_service
                where account_id = ? and book = ? and stops_on is null and starts_on <= ?)""", budget.accountId(), budget.book(), budget.joinedOn());
    }
}
