package org.ratebook.office.deposits;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.credit.DepositDemandRules;
import org.ratebook.engine.credit.DepositRules;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.terms.DepositTerms;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.deposits.files.DepositPdfs;
import org.ratebook.office.deposits.rules.DepositContexts;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Changes a deposit that is held: sizes it again when use has moved, or takes overdue bills from it. */
@Service
public class DepositChanges {
    private final SqlClient jdbc;
    private final DepositStore rows;
    private final RuleContexts contexts;
    private final DepositContexts sizing;
    private final DepositPdfs forms;
    private final Accounts accounts;
    private final Balances balances;

    DepositChanges(
            SqlClient jdbc,
            DepositStore rows,
            RuleContexts contexts,
            DepositContexts sizing,
            DepositPdfs forms,
            Accounts accounts,
            Balances balances) {
        this.jdbc = jdbc;
        this.rows = rows;
        this.contexts = contexts;
        this.sizing = sizing;
        this.forms = forms;
        this.accounts = accounts;
        this.balances = balances;
    }

    private record Use(BigDecimal quantity, long days) {}

    /** Why the deposit may be sized again on a day, with the clause; empty if it may not. */
    Optional<String> resizable(Deposit deposit, LocalDate day) {
        RuleContext context = contexts.about(deposit.accountId(), deposit.book(), day);
        DepositTerms terms = context.terms().deposits();
        if (deposit.state() != DepositState.HELD
                || terms == null
                || terms.resizing() == null
                || DepositDemandRules.isSeparate(context.book(), deposit.asAsked())) {
            return Optional.empty();
        }
        return dailyUse(deposit, deposit.sizedOn(), terms.billsOf())
                .flatMap(then -> dailyUse(deposit, day, terms.billsOf())
                        .flatMap(now -> DepositRules.mayResize(context, then, now)
                                .map(clause -> "Average daily use went from %s to %s (%s)"
                                        .formatted(then.toMoney(), now.toMoney(), clause))));
    }

    /** An increase becomes due, and a decrease goes to the customer's credit. The time to its return keeps running. */
    @Transactional
    public Deposit resize(long id, Map<String, String> estimates, LocalDate day) {
        Deposit deposit = rows.lock(id);
        String why = resizable(deposit, day)
                .orElseThrow(() -> new Refusal(
                        "Deposit " + id + " cannot be sized again.",
                        "The book must allow it, and average use must have moved by more than the book says."));
        RuleContext context = DepositContexts.answered(sizing.about(deposit, day), estimates);
        DepositTerms.Demand demand = context.require(context.terms().deposits(), "deposits")
                .demands()
                .get(deposit.demand());
        Assessment whole = demand == null
                ? DepositRules.first(context)
                : DepositRules.amount(
                        context, new DepositRules.TriggeredDemand(deposit.demand(), demand, List.of()), Money.ZERO);
        Money others = DepositDemandRules.covered(Deposit.asAsked(rows.of(deposit.accountId())), context.book())
                .minus(deposit.amount());
        Money amount = whole.amount().minus(others).max(Money.ZERO);
        List<String> steps = new ArrayList<>(List.of(why));
        steps.addAll(whole.steps());
        if (others.signum() > 0) {
            steps.add("Less " + others.display() + " in other deposits");
        }
        Deposit sized = rows.size(
                deposit, new Assessment(whole.id(), whole.label(), amount, whole.clause(), false, steps), day);
        String what = "Deposit sized again, from " + deposit.amount().display() + " to " + amount.display();
        accounts.log(deposit.accountId(), what);
        sized = rows.credit(sized, sized.held().minus(amount).max(Money.ZERO), day, what, whole.clause());
        if (sized.form() != null && amount.compareTo(deposit.amount()) > 0) {
            // The instrument was written for the smaller sum.
            sized = rows.dropSecurity(sized);
        }
        sized = amount.isZero() ? rows.end(sized, DepositState.RETURNED, day) : rows.settle(sized, day);
        return sized.state() == DepositState.DUE ? forms.giveNotice(sized, day) : sized;
    }

    /** What may be taken from the deposit for overdue bills on a day; zero where the book does not allow it. */
    Money deductible(Deposit deposit, LocalDate day) {
        if (deposit.state() != DepositState.HELD || deduction(deposit, day).isEmpty()) {
            return Money.ZERO;
        }
        return balances.pastDue(deposit.accountId(), day).min(deposit.held());
    }

    /** Pays overdue bills from the deposit, which the customer must then restore. */
    @Transactional
    public Deposit deduct(long id, LocalDate day) {
        Deposit deposit = rows.lock(id);
        Money amount = deductible(deposit, day);
        if (amount.isZero()) {
            throw new Refusal(
                    "Nothing can be taken from deposit " + id + ".",
                    "The book must allow it, cash must be held, and a bill must be overdue.");
        }
        accounts.log(deposit.accountId(), "Took " + amount + " from deposit " + id + " for overdue bills");
        Deposit left = rows.credit(
                deposit,
                amount,
                day,
                "Overdue bills taken from the deposit",
                deduction(deposit, day).orElseThrow().clause());
        return forms.giveNotice(rows.settle(left, day), day);
    }

    private Optional<DepositTerms.Deduction> deduction(Deposit deposit, LocalDate day) {
        return Optional.ofNullable(contexts.about(deposit.accountId(), deposit.book(), day)
                        .terms()
                        .deposits())
                .map(DepositTerms::deduction);
    }

    /** At the account's premises, whoever lived there, since a first deposit is sized by the customer before. */
    private Optional<Exact> dailyUse(Deposit deposit, LocalDate day, Period span) {
        return jdbc.sql("""
                        select sum(h.quantity) as quantity, sum(h.to_date - h.from_date) as days
                        from accounts_service s join metering_billed_usage h on h.service_id = s.id
                        where s.book = :book and h.to_date > :from and h.to_date <= :day
                          and s.premises_id in (select premises_id from accounts_service where account_id = :account and book = :book)
                        having count(*) > 0""")
                .param("book", deposit.book())
                .param("account", deposit.accountId())
                .param("from", day.minus(span))
                .param("day", day)
                .query(Use.class)
                .optional()
                .map(use -> Exact.of(use.quantity()).dividedBy(Exact.of(use.days())));
    }
}
