package org.ratebook.office.payments;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Refusal;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.payments.rules.PaymentScreening;
import org.ratebook.office.payments.sql.PaymentStore;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Takes and reverses payments. A reference posts once: sending it again returns the first payment, even one that has
 * since been reversed, and sending it with another account, date, amount or method is refused.
 */
@Service
public class Payments {
    private final PaymentStore store;
    private final Ledger ledger;
    private final ActingUser user;
    private final ChangeLog changes;
    private final ObjectProvider<PaymentRule> rules;
    private final PaymentFollowUp followUp;

    Payments(
            PaymentStore store,
            Ledger ledger,
            ActingUser user,
            ChangeLog changes,
            ObjectProvider<PaymentRule> rules,
            PaymentFollowUp followUp) {
        this.store = store;
        this.ledger = ledger;
        this.user = user;
        this.changes = changes;
        this.rules = rules;
        this.followUp = followUp;
    }

    /** Less than the balance pays the oldest charges; more leaves a credit for the next bill. */
    @Transactional
    public Payment take(NewPayment payment) {
        takeAll(List.of(payment));
        return find(payment.reference()).orElseThrow();
    }

    /** Takes all or none, in a fixed number of statements, and returns those that were new. */
    @Transactional
    public List<Payment> takeAll(List<NewPayment> payments) {
        PaymentScreening screening = screen(payments);
        if (!screening.objections().isEmpty()) {
            throw new Refusal(screening.objections().values().stream()
                    .flatMap(List::stream)
                    .toList());
        }
        return post(screening.fresh());
    }

    /** The charges that the payment paid become unpaid again. Reversing a reversed payment does nothing. */
    @Transactional
    public Payment reverse(long id, LocalDate date, ReversalCause cause, String reason) {
        ledger.lock(List.of(get(id).accountId()));
        Payment payment = get(id);
        if (payment.reversedOn() != null) {
            return payment;
        }
        new MoneyChecks()
                .reason(reason)
                .require(
                        cause != ReversalCause.RETURNED || payment.method() != PaymentMethod.CASH,
                        "cause",
                        "A bank does not return cash.",
                        "Reverse it as a mistake.")
                .refuseIfAny();
        long entryId = ledger.reverse(payment.entryId(), date, "Payment " + id + " reversed. " + cause.label());
        store.insertReversal(id, entryId, date, cause, reason, user.name());
        changes.record(
                "account", payment.account(), "Reversed payment " + id + " of " + payment.amount() + ": " + reason);
        Payment reversed = get(id);
        followUp.reversed(reversed);
        return reversed;
    }

    public Payment get(long id) {
        return store.get(id);
    }

    public Optional<Payment> find(String reference) {
        return store.withReferences(List.of(reference)).stream().findFirst();
    }

    /** An account's payments, newest first, reversed ones included. */
    public Paged<Payment> of(long accountId, Paging paging) {
        return store.ofAccount(accountId, paging);
    }

    /** Locks the accounts first, so that of two senders of one payment the second finds it already there. */
    public PaymentScreening screen(List<NewPayment> payments) {
        ledger.lock(payments.stream().map(NewPayment::accountId).toList());
        List<Payment> earlier = store.withReferences(
                payments.stream().map(NewPayment::reference).toList());
        return PaymentScreening.of(payments, earlier, rules.orderedStream().toList());
    }

    public List<Payment> post(List<NewPayment> fresh) {
        if (fresh.isEmpty()) {
            return List.of();
        }
        List<Long> entryIds =
                ledger.postAll(fresh.stream().map(NewPayment::posting).toList());

        store.insert(fresh, entryIds, user.name());
        List<Payment> posted =
                store.withReferences(fresh.stream().map(NewPayment::reference).toList());
        followUp.posted(posted);
        return posted;
    }
}
