package org.ratebook.office.plans;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.plans.Plans;
import org.ratebook.engine.terms.PlanTerms;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.ledger.OpenItem;
import org.ratebook.office.platform.Words;
import org.ratebook.office.standing.Standing;
import org.ratebook.office.standing.Watchlist;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Offers, signs and cancels payment plans. */
@Service
public class PaymentPlans {
    /** Guards against a mistyped year, which would shield the account with nothing to pay. */
    private static final Period LATEST_START = Period.ofMonths(3);

    private final JdbcClient jdbc;
    private final PlanRows rows;
    private final BudgetRows budgets;
    private final AccountTerms terms;
    private final Accounts accounts;
    private final Ledger ledger;
    private final Balances balances;
    private final Watchlist watchlist;

    PaymentPlans(
            JdbcClient jdbc,
            PlanRows rows,
            BudgetRows budgets,
            AccountTerms terms,
            Accounts accounts,
            Ledger ledger,
            Balances balances,
            Watchlist watchlist) {
        this.jdbc = jdbc;
        this.rows = rows;
        this.budgets = budgets;
        this.terms = terms;
        this.accounts = accounts;
        this.ledger = ledger;
        this.balances = balances;
        this.watchlist = watchlist;
    }

    /** An account's plans as they stood on a day, oldest first. */
    public List<PlanProgress> of(long accountId, LocalDate day) {
        return rows.of(new long[] {accountId}, day).getOrDefault(accountId, List.of()).stream()
                .map(plan -> plan.on(day))
                .toList();
    }

    public PlanProgress get(long id, LocalDate day) {
        Plan plan = rows.get(id);
        return of(plan.accountId(), day.isBefore(plan.signedOn()) ? plan.signedOn() : day).stream()
                .filter(progress -> progress.plan().id() == id)
                .findFirst()
                .orElseThrow();
    }

    @Nullable
    LocalDate lastBrokenOn(long accountId, LocalDate day) {
        return of(accountId, day).stream()
                .flatMap(plan -> Stream.ofNullable(plan.brokenOn()))
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    public PlanOffer offer(long accountId, LocalDate day) {
        Inquiry inquiry = terms.of(accountId, day);
        PlanTerms limits = inquiry.require(inquiry.terms().plans(), "plans");
        int fewest = Objects.requireNonNullElse(limits.fewestMonths(), 1);
        Money balance = covered(shares(accountId, true, day));
        List<Objection> objections = new ArrayList<>(
                Plans.mayOffer(inquiry, fewest, lastBrokenOn(accountId, day)).objections());
        if (balance.isZero()) {
            objections.add(new Objection("Nothing is owed that a plan could take in", limits.clause()));
        }
        return new PlanOffer(
                covered(shares(accountId, false, day)),
                balance,
                fewest,
                limits.mostMonths(),
                nextBillDue(accountId, day),
                new Verdict(objections),
                limits.clause());
    }

    /** It takes over any plan that is being kept, and ends budget billing. */
    @Transactional
    public Plan sign(long accountId, NewPlan plan, LocalDate day) {
        ledger.lock(List.of(accountId));
        String reference = "plan:" + accountId + ":" + plan.reference();
        Optional<Plan> earlier = rows.find(reference);
        if (earlier.isPresent()) {
            new MoneyChecks()
                    .require(
                            earlier.get().months() == plan.months()
                                    && earlier.get().firstDue().equals(plan.firstDue()),
                            "reference",
                            "Plan " + earlier.get().id() + " was already signed from this form, on other terms.",
                            "Start a new plan to replace it.")
                    .refuseIfAny();
            return earlier.get();
        }
        Inquiry inquiry = terms.of(accountId, day);
        Plans.mayOffer(inquiry, plan.months(), lastBrokenOn(accountId, day)).require();
        List<PlanRows.Share> shares = shares(accountId, plan.wholeBalance(), day);
        new MoneyChecks()
                .require(
                        !plan.firstDue().isBefore(day) && !plan.firstDue().isAfter(day.plus(LATEST_START)),
                        "firstDue",
                        "The first installment cannot fall due on " + plan.firstDue() + ".",
                        "Give a day from " + day + " to " + day.plus(LATEST_START) + ".")
                .require(
                        !plan.signedBy().isBlank(),
                        "signedBy",
                        "Nobody has signed.",
                        "Give the name of the customer who signs.")
                .require(
                        covered(shares).signum() > 0,
                        "wholeBalance",
                        plan.wholeBalance() ? "Nothing is owed." : "Nothing is past due.",
                        plan.wholeBalance() ? "" : "Take in the charges that are not due yet.")
                .refuseIfAny();
        String clause = inquiry.require(inquiry.terms().plans(), "plans").clause();
        return open(
                accountId,
                new PlanRows.Agreement(
                        reference,
                        inquiry.book().id(),
                        PlanKind.ARREARS,
                        plan.months(),
                        plan.firstDue(),
                        plan.signedBy(),
                        clause),
                shares,
                day);
    }

    /** Ends a plan without a default. What is left is then owed on its first due dates. */
    @Transactional
    public PlanProgress cancel(long id, String reason, LocalDate day) {
        long accountId = rows.get(id).accountId();
        ledger.lock(List.of(accountId));
        PlanProgress progress = get(id, day);
        if (progress.state() == PlanState.CANCELLED) {
            return progress;
        }
        new MoneyChecks()
                .reason(reason)
                .require(
                        progress.plan().kind() != PlanKind.REPAYMENT,
                        "",
                        "The time to repay a correction is the customer's right ("
                                + progress.plan().clause() + ").",
                        "It ends when the correction is paid or reversed.")
                .require(
                        progress.state() == PlanState.KEPT || progress.state() == PlanState.BROKEN,
                        "",
                        "Plan " + id + " has already ended.",
                        "")
                .refuseIfAny();
        rows.close(id, PlanState.CANCELLED, day);
        accounts.log(accountId, "Cancelled plan " + id + ": " + reason);
        watchlist.lookAgain(accountId, day);
        return get(id, day);
    }

    Plan open(long accountId, PlanRows.Agreement agreed, List<PlanRows.Share> shares, LocalDate day) {
        of(accountId, day).stream()
                .filter(PlanProgress::protects)
                .forEach(kept -> rows.close(kept.plan().id(), PlanState.REPLACED, day));
        budgets.dissolve(
                accountId,
                agreed.kind() == PlanKind.OVERAGE ? "The overage was not paid" : "A payment plan was signed",
                day);
        Plan plan = rows.add(accountId, agreed, shares, day);
        accounts.log(
                accountId,
                "Made plan " + plan.id() + " for " + plan.amount() + " over " + Words.count(plan.months(), "month"));
        watchlist.lookAgain(accountId, day);
        return plan;
    }

    /** Divides what is unpaid into what a new plan takes in and what it leaves. A correction keeps its own installments. */
    List<PlanRows.Share> shares(long accountId, boolean wholeBalance, LocalDate day) {
        List<OpenItem> unpaid = balances.unpaid(accountId);
        List<PlanProgress> repayments = of(accountId, day).stream()
                .filter(PlanProgress::isRunningRepayment)
                .toList();
        List<OpenItem> payable = repayments.stream()
                .map(each -> Arrangements.repaying(each, day))
                .reduce(Standing.NONE, Standing::and)
                .payable(unpaid);
        List<PlanRows.Share> shares = new ArrayList<>();
        payable.forEach(item -> shares.add(
                new PlanRows.Share(item.entryId(), item.unpaid(), wholeBalance || item.pastDueOn(day), null)));
        Money putOff = Arrangements.total(unpaid).minus(Arrangements.total(payable));
        for (PlanProgress repayment : repayments) {
            long entryId = ledger.find(repayment.charges().iterator().next())
                    .orElseThrow()
                    .id();
            Money left = repayment.putOffTo(day).min(putOff);
            putOff = putOff.minus(left);
            List<Plans.Sum> schedule = repayment.plan().schedule();
            for (int i = schedule.size() - 1; i >= 0 && left.signum() > 0; i--) {
                Money share = left.min(schedule.get(i).amount());
                shares.add(new PlanRows.Share(
                        entryId, share, false, schedule.get(i).on()));
                left = left.minus(share);
            }
        }
        return shares;
    }

    static Money covered(List<PlanRows.Share> shares) {
        return shares.stream()
                .filter(PlanRows.Share::covered)
                .map(PlanRows.Share::amount)
                .reduce(Money.ZERO, Money::plus);
    }

    /** A month after the latest bill falls due, so that the bills can carry the installments. */
    LocalDate nextBillDue(long accountId, LocalDate day) {
        return jdbc.sql(
                        "select due from standing_bill where account_id = ? and presented <= ? order by id desc limit 1")
                .params(accountId, day)
                .query(LocalDate.class)
                .optional()
                .map(due -> due.plusMonths(1))
                .filter(due -> due.isAfter(day) && !due.isAfter(day.plus(LATEST_START)))
                .orElse(day.plusMonths(1));
    }
}
