package org.ratebook.office.plans;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.plans.BudgetBilling;
import org.ratebook.engine.plans.PlanState;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.closeofday.CloseOfDayQueue;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.plans.rules.ArrangementTerms;
import org.ratebook.office.plans.sql.BudgetStore;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Enrolls accounts in budget billing and removes them, under a book that offers it. */
@Service
public class Budgets {
    private final BudgetStore store;
    private final ArrangementTerms terms;
    private final PaymentPlans plans;
    private final Accounts accounts;
    private final Ledger ledger;
    private final Balances balances;
    private final CloseOfDayQueue queue;

    Budgets(
            CloseOfDayQueue queue,
            BudgetStore store,
            ArrangementTerms terms,
            PaymentPlans plans,
            Accounts accounts,
            Ledger ledger,
            Balances balances) {
        this.queue = queue;
        this.store = store;
        this.terms = terms;
        this.plans = plans;
        this.accounts = accounts;
        this.ledger = ledger;
        this.balances = balances;
    }

    /** As they stood on a day, oldest first. */
    public List<BudgetEnrollment> of(long accountId, LocalDate day) {
        return store.of(new long[] {accountId}, day).getOrDefault(accountId, List.of());
    }

    public Optional<BudgetEnrollment> running(long accountId, LocalDate day) {
        return of(accountId, day).stream()
                .filter(budget -> budget.leftOn() == null)
                .findFirst();
    }

    /** Empty where the account's book has no budget billing. */
    public Optional<BudgetOffer> offer(long accountId, LocalDate day) {
        return terms.find(accountId, day)
                .filter(context -> context.terms().budgetBilling() != null)
                .map(context -> offer(accountId, context, false, true));
    }

    /** Joining again changes nothing. */
    @Transactional
    public BudgetEnrollment join(long accountId, NewBudget request, LocalDate day) {
        ledger.lock(List.of(accountId));
        if (running(accountId, LocalDate.MAX).isEmpty()) {
            RuleContext context = terms.of(accountId, day);
            BudgetOffer offer = offer(
                    accountId, context, request.generates(), !request.signedBy().isBlank());
            offer.verdict().require();
            add(accountId, context, request.signedBy(), offer.monthly());
        }
        queue.recalculateFrom(accountId, day);
        return running(accountId, LocalDate.MAX).orElseThrow();
    }

    /**
     * Continues budget billing that began in the former system, without applying the rules on joining again.
     *
     * @return false if it was already brought over
     */
    @Transactional
    public boolean importEnrollment(long accountId, Money monthly, LocalDate since) {
        ledger.lock(List.of(accountId));
        List<BudgetEnrollment> earlier = of(accountId, LocalDate.MAX);
        new MoneyChecks()
                .positive(monthly)
                .require(
                        earlier.stream()
                                .limit(1)
                                .allMatch(first -> first.firstAmount().equals(monthly)
                                        && first.joinedOn().equals(since)),
                        "",
                        "The account already has budget billing on other terms.",
                        "Leave it out.")
                .refuseIfAny();
        if (earlier.isEmpty()) {
            add(accountId, terms.of(accountId, since), accounts.get(accountId).name(), monthly);
        }
        return earlier.isEmpty();
    }

    /** Ends budget billing. The next bill settles the deferred balance. */
    @Transactional
    public void leave(long accountId, String reason, LocalDate day) {
        ledger.lock(List.of(accountId));
        new MoneyChecks().reason(reason).refuseIfAny();
        if (!store.leave(accountId, reason, day)) {
            throw new Refusal("The account is not on budget billing.", "");
        }
        accounts.log(accountId, "Left budget billing: " + reason);
    }

    private void add(long accountId, RuleContext context, String signedBy, Money monthly) {
        String clause = context.require(context.terms().budgetBilling(), "budget-billing")
                .clause();
        store.enroll(accountId, context, signedBy, monthly, clause);
        accounts.log(accountId, "Joined budget billing at " + monthly + " a month");
    }

    private BudgetOffer offer(long accountId, RuleContext context, boolean generates, boolean signed) {
        LocalDate day = context.on();
        String clause = context.require(context.terms().budgetBilling(), "budget-billing")
                .clause();
        var service = terms.service(accountId, day).orElseThrow();
        boolean onPlan = plans.of(accountId, day).stream().anyMatch(plan -> plan.state() == PlanState.KEPT);
        var applicant =
                new BudgetBilling.Applicant(service.startsOn(), balances.on(accountId, day), onPlan, generates, signed);
        List<Objection> objections =
                new ArrayList<>(BudgetBilling.mayJoin(context, applicant).objections());
        Optional<Money> year = store.yearOfCharges(accountId, context.book().id(), day, List.of());
        if (year.isEmpty()) {
            objections.add(new Objection("There are no bills to set the monthly amount by", clause));
        }
        if (!service.runsOn(day)) {
            objections.add(new Objection("Service has ended", clause));
        }
        if (of(accountId, day).stream().anyMatch(earlier -> !earlier.deferred().isZero())) {
            objections.add(new Objection("The last budget year has not been settled", clause));
        }
        return new BudgetOffer(new Verdict(objections), BudgetBilling.monthly(year.orElse(Money.ZERO)), clause);
    }
}
