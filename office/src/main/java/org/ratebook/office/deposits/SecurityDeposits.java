package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.credit.DepositDemandRules;
import org.ratebook.engine.credit.DepositRules;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.DepositTerms;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.deposits.files.DepositPdfs;
import org.ratebook.office.deposits.rules.DepositContexts;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.payments.Cashiering;
import org.ratebook.office.payments.CounterPayment;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.Payments;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What staff do with a deposit: take it in cash or as other security, waive it, resize it, or deduct from it. */
@Service
public class SecurityDeposits {
    private final DepositStore store;
    private final DepositContexts sizing;
    private final Cashiering cashiering;
    private final Payments payments;
    private final Accounts accounts;
    private final RuleContexts contexts;
    private final DepositPdfs pdfs;
    private final Balances balances;
    private final DepositReturns returns;

    SecurityDeposits(
            DepositStore store,
            DepositContexts sizing,
            Cashiering cashiering,
            Payments payments,
            Accounts accounts,
            RuleContexts contexts,
            DepositPdfs pdfs,
            Balances balances,
            DepositReturns returns) {
        this.store = store;
        this.sizing = sizing;
        this.cashiering = cashiering;
        this.payments = payments;
        this.accounts = accounts;
        this.contexts = contexts;
        this.pdfs = pdfs;
        this.balances = balances;
        this.returns = returns;
    }

    public record Estimates(Map<String, String> inputs) {}

    public Deposit get(long id) {
        return store.get(id);
    }

    /** What the deposit's page and its API route show. */
    public DepositView view(long id, LocalDate day) {
        Deposit deposit = store.get(id);
        RuleContext context = sizing.about(deposit, day);
        Map<String, Input> questions = deposit.demand().isEmpty()
                ? DepositRules.questions(context.book())
                : DepositDemandRules.questions(context.book(), deposit.asAsked());
        Map<String, String> figures = new TreeMap<>(context.inputs());
        figures.keySet().retainAll(questions.keySet());
        return new DepositView(
                deposit,
                store.history(id),
                deposit.state() == DepositState.HELD
                        ? returns.review(deposit, day).steps()
                        : List.of(),
                securities(deposit, day),
                resizable(deposit, day).orElse(null),
                deductible(deposit, day),
                questions,
                figures);
    }

    /** Oldest first. */
    public List<Deposit> of(long accountId) {
        return store.of(accountId);
    }

    /** Takes all or part of a deposit at the counter. The money goes to the deposit account and pays no bill. */
    @Transactional
    public Deposit pay(long id, CounterPayment typed, LocalDate today) {
        Deposit deposit = store.lock(id);
        return take(
                deposit,
                typed.reference(),
                typed.amount(),
                purpose -> cashiering.take(deposit.accountId(), typed, purpose, today));
    }

    /** Takes a deposit payment that did not come over the counter. */
    @Transactional
    public Deposit receive(long id, NewPayment payment) {
        Deposit deposit = store.lock(id);
        if (payment.accountId() != deposit.accountId()) {
            throw new Refusal(
                    "Deposit " + id + " is another account's.", "Pay it from account " + deposit.account() + ".");
        }
        return take(deposit, payment.reference(), payment.amount(), purpose -> payments.take(payment.to(purpose)));
    }

    /** The forms of security that the book accepts in place of this deposit on a day. */
    public List<DepositTerms.Security> securities(Deposit deposit, LocalDate day) {
        if (deposit.state() != DepositState.DUE && deposit.state() != DepositState.HELD) {
            return List.of();
        }
        long months = Period.between(deposit.asHeld(day).since(), day).toTotalMonths();
        return DepositRules.securities(sizing.asExpected(deposit, day), (int) months);
    }

    /** Accepts or renews security in place of cash. Any cash that it replaces goes to the customer's credit. */
    @Transactional
    public Deposit secure(long id, NewSecurity security, LocalDate day) {
        Deposit deposit = store.lock(id);
        deposit.require(deposit.state() == DepositState.DUE || deposit.state() == DepositState.HELD, "secured");
        List<DepositTerms.Security> accepted = securities(deposit, day);
        Optional<DepositTerms.Security> form = accepted.stream()
                .filter(each -> each.form().equalsIgnoreCase(security.form()))
                .findFirst();
        String choices = accepted.stream().map(DepositTerms.Security::form).collect(Collectors.joining(", "));
        new MoneyChecks()
                .require(
                        form.isPresent(),
                        "form",
                        "The book does not accept '" + security.form() + "' from this customer.",
                        accepted.isEmpty() ? "Take the deposit in cash." : "Take cash, or one of: " + choices + ".")
                .require(
                        !security.instrument().isBlank(),
                        "instrument",
                        "The security is not identified.",
                        "Give its issuer and number.")
                .require(
                        security.expiresOn() == null || security.expiresOn().isAfter(day),
                        "expiresOn",
                        "The security runs out by " + day + ".",
                        "Ask for one that is still good.")
                .refuseIfAny();
        DepositTerms.Security given = form.orElseThrow();
        if (deposit.held().signum() > 0) {
            store.credit(deposit, deposit.held(), day, "Cash deposit replaced by other security", given.clause());
        }
        store.note(
                deposit,
                day,
                given.form() + " accepted as a deposit: " + security.instrument() + " (" + given.clause() + ")");
        accounts.log(deposit.accountId(), "Accepted " + given.form() + " for deposit " + id);
        return store.settle(store.setSecurity(deposit, given.form(), security), day);
    }

    /** Stops asking for a deposit. Whatever was given or billed of it goes to the customer's credit. */
    @Transactional
    public Deposit waive(long id, String reason, LocalDate day) {
        Deposit deposit = store.lock(id);
        if (deposit.state() == DepositState.WAIVED) {
            return deposit;
        }
        deposit.require(deposit.state().isOpen() || deposit.state() == DepositState.HELD, "waived");
        new MoneyChecks().reason(reason).refuseIfAny();
        store.credit(deposit, deposit.held(), day, "Deposit waived: " + reason, deposit.clause());
        accounts.log(deposit.accountId(), "Waived deposit " + id + ": " + reason);
        if (sizing.leadService(deposit.accountId(), deposit.book(), day).isEmpty()) {
            // No bill will use the credit of an application that was cancelled, so close of day refunds it.
            store.setRefundDue(deposit, deposit.held());
        }
        return store.end(deposit, DepositState.WAIVED, day);
    }

    /** The reason and clause that allow the deposit to be resized on a day; empty if none does. */
    private Optional<String> resizable(Deposit deposit, LocalDate day) {
        RuleContext context = contexts.about(deposit.accountId(), deposit.book(), day);
        DepositTerms terms = context.terms().deposits();
        if (deposit.state() != DepositState.HELD
                || terms == null
                || terms.resizing() == null
                || DepositDemandRules.isSeparate(context.book(), deposit.asAsked())) {
            return Optional.empty();
        }
        return store.dailyUse(deposit, deposit.sizedOn(), terms.billsOf())
                .flatMap(then -> store.dailyUse(deposit, day, terms.billsOf())
                        .flatMap(now -> DepositRules.mayResize(context, then, now)
                                .map(clause -> "Average daily use went from %s to %s (%s)"
                                        .formatted(then.toMoney(), now.toMoney(), clause))));
    }

    /** An increase becomes due, and a decrease goes to the customer's credit. The time to its return keeps running. */
    @Transactional
    public Deposit resize(long id, Map<String, String> estimates, LocalDate day) {
        Deposit deposit = store.lock(id);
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
        Money others = DepositDemandRules.covered(Deposit.asAsked(store.of(deposit.accountId())), context.book())
                .minus(deposit.amount());
        Money amount = whole.amount().minus(others).max(Money.ZERO);
        List<String> steps = new ArrayList<>(List.of(why));
        steps.addAll(whole.steps());
        if (others.signum() > 0) {
            steps.add("Less " + others.display() + " in other deposits");
        }
        Deposit sized = store.size(
                deposit, new Assessment(whole.id(), whole.label(), amount, whole.clause(), false, steps), day);
        String what = "Deposit sized again, from " + deposit.amount().display() + " to " + amount.display();
        accounts.log(deposit.accountId(), what);
        sized = store.credit(sized, sized.held().minus(amount).max(Money.ZERO), day, what, whole.clause());
        if (sized.form() != null && amount.compareTo(deposit.amount()) > 0) {
            // The instrument was written for the smaller sum.
            sized = store.dropSecurity(sized);
        }
        sized = amount.isZero() ? store.end(sized, DepositState.RETURNED, day) : store.settle(sized, day);
        return sized.state() == DepositState.DUE ? pdfs.giveNotice(sized, day) : sized;
    }

    /** What may be taken from the deposit for overdue bills on a day; zero where the book does not allow it. */
    private Money deductible(Deposit deposit, LocalDate day) {
        if (deposit.state() != DepositState.HELD || deduction(deposit, day).isEmpty()) {
            return Money.ZERO;
        }
        return balances.pastDue(deposit.accountId(), day).min(deposit.held());
    }

    /** Pays overdue bills from the deposit, which the customer must then restore. */
    @Transactional
    public Deposit deduct(long id, LocalDate day) {
        Deposit deposit = store.lock(id);
        Money amount = deductible(deposit, day);
        if (amount.isZero()) {
            throw new Refusal(
                    "Nothing can be taken from deposit " + id + ".",
                    "The book must allow it, cash must be held, and a bill must be overdue.");
        }
        accounts.log(deposit.accountId(), "Took " + amount + " from deposit " + id + " for overdue bills");
        Deposit left = store.credit(
                deposit,
                amount,
                day,
                "Overdue bills taken from the deposit",
                deduction(deposit, day).orElseThrow().clause());
        return pdfs.giveNotice(store.settle(left, day), day);
    }

    private Optional<DepositTerms.Deduction> deduction(Deposit deposit, LocalDate day) {
        return Optional.ofNullable(contexts.about(deposit.accountId(), deposit.book(), day)
                        .terms()
                        .deposits())
                .map(DepositTerms::deduction);
    }

    private Deposit take(
            Deposit deposit, String reference, Money amount, Function<NewPayment.Purpose, Payment> taking) {
        NewPayment.Purpose purpose = NewPayment.Purpose.holdIn(deposit.glAccount());
        if (payments.find(reference).isPresent()) {
            long entryId = taking.apply(purpose).entryId();
            new MoneyChecks()
                    .require(
                            store.history(deposit.id()).stream()
                                    .anyMatch(event -> Objects.equals(event.entryId(), entryId)),
                            "reference",
                            "That reference belongs to a payment for something else.",
                            "Give a new one.")
                    .refuseIfAny();
            return deposit;
        }
        deposit.require(deposit.state() == DepositState.DUE, "paid");
        new MoneyChecks()
                .require(
                        amount.compareTo(deposit.outstanding()) <= 0,
                        "amount",
                        "Only " + deposit.outstanding().display() + " of the deposit is due.",
                        "Take the rest as an ordinary payment.")
                .refuseIfAny();
        Payment payment = taking.apply(purpose);
        String what = "Deposit paid: " + payment.method().label() + ", receipt " + payment.id();
        Deposit paid = store.record(deposit, payment.date(), what, amount, payment.entryId());
        LocalDate lastPart = store.history(paid.id()).stream()
                .filter(event -> event.amount().signum() > 0)
                .map(DepositEvent::date)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return store.settle(paid, lastPart);
    }
}
