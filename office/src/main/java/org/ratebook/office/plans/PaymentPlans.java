package org.ratebook.office.plans;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.OpenItem;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.plans.PlanRules;
import org.ratebook.engine.plans.PlanState;
import org.ratebook.engine.terms.PlanTerms;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.closeofday.CloseOfDayQueue;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.LedgerEntry;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.plans.rules.ArrangementTerms;
import org.ratebook.office.plans.sql.BudgetStore;
import org.ratebook.office.plans.sql.PlanStore;
import org.ratebook.office.platform.Words;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Offers, signs and cancels payment plans. */
@Service
public class PaymentPlans {
    /** Guards against a mistyped year, which would protect the account from shut-off with no installment due. */
    private static final Period LATEST_START = Period.ofMonths(3);

    private final PlanStore store;
    private final BudgetStore budgets;
    private final ArrangementTerms terms;
    private final Accounts accounts;
    private final Ledger ledger;
    private final CloseOfDayQueue queue;
    private final AccountHistories histories;

    PaymentPlans(
            PlanStore store,
            BudgetStore budgets,
            ArrangementTerms terms,
            Accounts accounts,
            Ledger ledger,
            CloseOfDayQueue queue,
            AccountHistories histories) {
        this.store = store;
        this.budgets = budgets;
        this.terms = terms;
        this.accounts = accounts;
        this.ledger = ledger;
        this.queue = queue;
        this.histories = histories;
    }

    /** An account's plans as they stood on a day, oldest first. */
    public List<PlanProgress> of(long accountId, LocalDate day) {
        Map<Long, PaymentPlan> signed = store.of(accountId).stream().collect(toMap(PaymentPlan::id, plan -> plan));
        return signed.isEmpty()
                ? List.of()
                : histories.whole(accountId).on(day).plans().stream()
                        .map(position -> new PlanProgress(
                                requireNonNull(signed.get(position.plan().id())), position))
                        .toList();
    }

    public PlanProgress get(long id, LocalDate day) {
        PaymentPlan plan = store.get(id);
        return of(plan.accountId(), day.isBefore(plan.signedOn()) ? plan.signedOn() : day).stream()
                .filter(progress -> progress.plan().id() == id)
                .findFirst()
                .orElseThrow();
    }

    public @Nullable LocalDate lastBrokenOn(long accountId, LocalDate day) {
        return histories.whole(accountId).on(day).lastPlanBroken().orElse(null);
    }

    public PlanOffer offer(long accountId, LocalDate day) {
        RuleContext context = terms.of(accountId, day);
        PlanTerms limits = context.require(context.terms().plans(), "plans");
        int fewest = Objects.requireNonNullElse(limits.fewestMonths(), 1);
        Money balance = OpenItem.total(coverable(accountId, true, day).stream());
        List<Objection> objections = new ArrayList<>(PlanRules.mayOffer(context, fewest, lastBrokenOn(accountId, day))
                .objections());
        if (balance.isZero()) {
            objections.add(new Objection("Nothing is owed that a plan could take in", limits.clause()));
        }
        return new PlanOffer(
                OpenItem.total(coverable(accountId, false, day).stream()),
                balance,
                fewest,
                limits.mostMonths(),
                nextBillDue(accountId, day),
                new Verdict(objections),
                limits.clause());
    }

    /** Signs a plan, which replaces any plan in good standing and ends budget billing. */
    @Transactional
    public PaymentPlan sign(long accountId, NewPlan plan, LocalDate day) {
        ledger.lock(List.of(accountId));
        String reference = "plan:" + accountId + ":" + plan.reference();
        Optional<PaymentPlan> earlier = store.find(reference);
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
        RuleContext context = terms.of(accountId, day);
        PlanRules.mayOffer(context, plan.months(), lastBrokenOn(accountId, day)).require();
        List<OpenItem> items = coverable(accountId, plan.wholeBalance(), day);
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
                        OpenItem.total(items.stream()).signum() > 0,
                        "wholeBalance",
                        plan.wholeBalance() ? "Nothing is owed." : "Nothing is past due.",
                        plan.wholeBalance() ? "" : "Take in the charges that are not due yet.")
                .refuseIfAny();
        String clause = context.require(context.terms().plans(), "plans").clause();
        return open(
                accountId,
                new PlanStore.Agreement(
                        reference,
                        context.book().id(),
                        PlanKind.ARREARS,
                        plan.months(),
                        plan.firstDue(),
                        plan.signedBy(),
                        clause),
                items,
                day);
    }

    /** Ends a plan without a default. The unpaid charges revert to their original due dates. */
    @Transactional
    public PlanProgress cancel(long id, String reason, LocalDate day) {
        long accountId = store.get(id).accountId();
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
        store.close(id, PlanState.CANCELLED, day);
        accounts.log(accountId, "Cancelled plan " + id + ": " + reason);
        queue.recalculateFrom(accountId, day);
        return get(id, day);
    }

    /**
     * Spreads a correction's charge over some months from its due date, without late charges. This is the customer's
     * right, so nobody signs. Repeating the call for the same charge returns the same plan.
     *
     * @return empty if credits have left less of the charge than a cent a month
     */
    @Transactional
    public Optional<PaymentPlan> openRepayment(
            long chargeEntryId, String book, int months, String clause, LocalDate day) {
        LedgerEntry charge = ledger.entry(chargeEntryId);
        long accountId = Objects.requireNonNull(charge.accountId(), "A correction is charged to an account");
        ledger.lock(List.of(accountId));
        String reference = "repayment:" + chargeEntryId;
        List<OpenItem> items = histories.from(accountId, charge.date()).latest(day).items().stream()
                .filter(item -> item.charge().key().equals(charge.key()))
                .toList();
        if (store.find(reference).isPresent() || OpenItem.total(items.stream()).cents() < months) {
            return store.find(reference);
        }
        LocalDate firstDue = charge.due() == null ? nextBillDue(accountId, day) : charge.due();
        PaymentPlan plan = store.add(
                accountId,
                new PlanStore.Agreement(reference, book, PlanKind.REPAYMENT, months, firstDue, "", clause),
                items,
                day);
        queue.recalculateFrom(accountId, day);
        return Optional.of(plan);
    }

    /** Ends the repayment plan of a reversed correction, so that the plan defers no other charge. */
    @Transactional
    public void endRepayment(long id, LocalDate day) {
        store.close(id, PlanState.CANCELLED, day);
    }

    public PaymentPlan open(long accountId, PlanStore.Agreement agreed, List<OpenItem> items, LocalDate day) {
        of(accountId, day).stream()
                .filter(PlanProgress::protects)
                .forEach(kept -> store.close(kept.plan().id(), PlanState.REPLACED, day));
        budgets.dissolve(
                accountId,
                agreed.kind() == PlanKind.OVERAGE ? "The overage was not paid" : "A payment plan was signed",
                day);
        PaymentPlan plan = store.add(accountId, agreed, items, day);
        accounts.log(
                accountId,
                "Made plan " + plan.id() + " for " + plan.amount() + " over " + Words.count(plan.months(), "month"));
        queue.recalculateFrom(accountId, day);
        return plan;
    }

    /**
     * The charges that a new plan covers: all that are past due, and all that the plan or budget billing which it
     * replaces had deferred. A correction keeps its own installments.
     */
    public List<OpenItem> coverable(long accountId, boolean wholeBalance, LocalDate day) {
        return histories.position(accountId, day).items().stream()
                .filter(item -> item.isPastDue(day)
                        || switch (item.terms()) {
                            case AS_BILLED -> wholeBalance;
                            case EXTENDED ->
                                wholeBalance || requireNonNull(item.due()).isBefore(day);
                            case ON_PLAN, PUT_OFF -> true;
                            case ON_REPAYMENT -> false;
                        })
                .toList();
    }

    /** A month after the latest bill falls due, so that the bills can carry the installments. */
    public LocalDate nextBillDue(long accountId, LocalDate day) {
        return store.latestBillDue(accountId, day)
                .map(due -> due.plusMonths(1))
                .filter(due -> due.isAfter(day) && !due.isAfter(day.plus(LATEST_START)))
                .orElse(day.plusMonths(1));
    }
}
