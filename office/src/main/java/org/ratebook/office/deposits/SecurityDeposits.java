package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.time.Period;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.credit.DepositRules;
import org.ratebook.engine.terms.DepositTerms;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.deposits.rules.DepositContexts;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.payments.Cashiering;
import org.ratebook.office.payments.CounterPayment;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.Payments;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Takes deposits, in cash or as other security, and lets staff waive them. */
@Service
public class SecurityDeposits {
    private final DepositStore rows;
    private final DepositContexts inquiries;
    private final Cashiering cashiering;
    private final Payments payments;
    private final Accounts accounts;

    SecurityDeposits(
            DepositStore rows, DepositContexts inquiries, Cashiering cashiering, Payments payments, Accounts accounts) {
        this.rows = rows;
        this.inquiries = inquiries;
        this.cashiering = cashiering;
        this.payments = payments;
        this.accounts = accounts;
    }

    public Deposit get(long id) {
        return rows.get(id);
    }

    /** Oldest first. */
    public List<Deposit> of(long accountId) {
        return rows.of(accountId);
    }

    /** Takes all or part of a deposit at the counter. It is held apart, and pays no bill. */
    @Transactional
    public Deposit pay(long id, CounterPayment typed, LocalDate today) {
        Deposit deposit = rows.lock(id);
        return take(
                deposit,
                typed.reference(),
                typed.amount(),
                purpose -> cashiering.take(deposit.accountId(), typed, purpose, today));
    }

    /** The same for a payment that came some other way. */
    @Transactional
    public Deposit receive(long id, NewPayment payment) {
        Deposit deposit = rows.lock(id);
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
        return DepositRules.securities(inquiries.asExpected(deposit, day), (int) months);
    }

    /** Accepts or renews security in place of cash. Any cash that it replaces goes to the customer's credit. */
    @Transactional
    public Deposit secure(long id, NewSecurity security, LocalDate day) {
        Deposit deposit = rows.lock(id);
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
            rows.credit(deposit, deposit.held(), day, "Cash deposit replaced by other security", given.clause());
        }
        rows.note(
                deposit,
                day,
                given.form() + " accepted as a deposit: " + security.instrument() + " (" + given.clause() + ")");
        accounts.log(deposit.accountId(), "Accepted " + given.form() + " for deposit " + id);
        return rows.settle(
                rows.update(
                        deposit,
                        "update deposit set form = ?, instrument = ?, expires_on = ? where id = ?",
                        given.form(),
                        security.instrument(),
                        security.expiresOn()),
                day);
    }

    /** Stops asking for a deposit. Whatever was given or billed of it goes to the customer's credit. */
    @Transactional
    public Deposit waive(long id, String reason, LocalDate day) {
        Deposit deposit = rows.lock(id);
        if (deposit.state() == DepositState.WAIVED) {
            return deposit;
        }
        deposit.require(deposit.state().isOpen() || deposit.state() == DepositState.HELD, "waived");
        new MoneyChecks().reason(reason).refuseIfAny();
        rows.credit(deposit, deposit.held(), day, "Deposit waived: " + reason, deposit.clause());
        accounts.log(deposit.accountId(), "Waived deposit " + id + ": " + reason);
        if (inquiries.leadService(deposit.accountId(), deposit.book(), day).isEmpty()) {
            // No bill will use the credit of an application that was cancelled, so close of day refunds it.
            rows.update(deposit, "update deposit set refund_due = ? where id = ?", deposit.held());
        }
        return rows.end(deposit, DepositState.WAIVED, day);
    }

    private Deposit take(
            Deposit deposit, String reference, Money amount, Function<NewPayment.Purpose, Payment> taking) {
        NewPayment.Purpose purpose = NewPayment.Purpose.holdIn(deposit.glAccount());
        if (payments.find(reference).isPresent()) {
            long entryId = taking.apply(purpose).entryId();
            new MoneyChecks()
                    .require(
                            rows.history(deposit.id()).stream()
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
        Deposit paid = rows.record(deposit, payment.date(), what, amount, payment.entryId());
        LocalDate lastPart = rows.history(paid.id()).stream()
                .filter(event -> event.amount().signum() > 0)
                .map(DepositEvent::date)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return rows.settle(paid, lastPart);
    }
}
