package org.ratebook.office.payments;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.payments.rules.PaymentScreening;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Takes and reverses payments. A reference posts once: sending it again gives the first payment, even one that has
 * since been reversed, and sending it with another account, date, amount or method is refused.
 */
@Service
public class Payments {
    private final SqlClient jdbc;
    private final Copy copy;
    private final Ledger ledger;
    private final ActingUser user;
    private final ChangeLog changes;
    private final ObjectProvider<PaymentRule> rules;
    private final PaymentFollowUp followUp;

    Payments(
            SqlClient jdbc,
            Copy copy,
            Ledger ledger,
            ActingUser user,
            ChangeLog changes,
            ObjectProvider<PaymentRule> rules,
            PaymentFollowUp followUp) {
        this.jdbc = jdbc;
        this.copy = copy;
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

    /** Takes all or none, in a fixed number of statements, and gives those that were new. */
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

    /** The charges that it paid are unpaid again. Reversing a reversed payment does nothing. */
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
        jdbc.update("""
                        insert into payment_reversal (payment_id, entry_id, date, cause, reason, reversed_by)
                        values (?, ?, ?, ?, ?, ?)""", id, entryId, date, cause, reason, user.name());
        changes.record(
                "account", payment.account(), "Reversed payment " + id + " of " + payment.amount() + ": " + reason);
        Payment reversed = get(id);
        followUp.reversed(reversed);
        return reversed;
    }

    public Payment get(long id) {
        return jdbc.find(Payment.class, Payment.SELECT + "where p.id = ?", id)
                .orElseThrow(() -> new NotFound("Payment " + id));
    }

    public Optional<Payment> find(String reference) {
        return withReferences(List.of(reference)).stream().findFirst();
    }

    /** An account's payments, newest first, reversed ones included. */
    public Paged<Payment> of(long accountId, Paging paging) {
        return newest("p.account_id = :value", accountId, paging);
    }

    public Paged<Payment> through(@Nullable LocalDate date, Paging paging) {
        return newest("p.date <= :value", date == null ? LocalDate.MAX : date, paging);
    }

    public Paged<Payment> inDrawer(long drawerId, Paging paging) {
        return newest("p.drawer_id = :value", drawerId, paging);
    }

    public Payment postedAs(long entryId) {
        return jdbc.find(Payment.class, Payment.SELECT + "where p.entry_id = ?", entryId)
                .orElseThrow(() -> new NotFound("A payment for ledger entry " + entryId));
    }

    /** The payments most lately made or reversed. */
    public List<Payment> lastChanged(long accountId, int limit) {
        return jdbc.list(
                Payment.class,
                Payment.SELECT + "where p.account_id = ? order by coalesce(r.date, p.date) desc, p.id desc limit ?",
                accountId,
                limit);
    }

    /** Locks the accounts first, so that of two senders of one payment the second finds it already there. */
    public PaymentScreening screen(List<NewPayment> payments) {
        ledger.lock(payments.stream().map(NewPayment::accountId).toList());
        List<Payment> earlier =
                withReferences(payments.stream().map(NewPayment::reference).toList());
        return PaymentScreening.of(payments, earlier, rules.orderedStream().toList());
    }

    public List<Payment> post(List<NewPayment> fresh) {
        if (fresh.isEmpty()) {
            return List.of();
        }
        List<Long> entryIds =
                ledger.postAll(fresh.stream().map(NewPayment::posting).toList());
        String takenBy = user.name();
        copy.into(
                "payment (entry_id, reference, account_id, date, amount, method, source, memo, drawer_id, tendered,"
                        + " held_in, taken_by)",
                IntStream.range(0, fresh.size()).boxed().toList(),
                (position, row) -> {
                    NewPayment payment = fresh.get(position);
                    GlAccount heldIn = payment.purpose().heldIn();
                    row.add(entryIds.get(position))
                            .add(payment.reference())
                            .add(payment.accountId())
                            .add(payment.date())
                            .add(payment.amount())
                            .add(payment.method())
                            .add(payment.origin().source())
                            .add(payment.origin().memo())
                            .add(payment.origin().drawerId())
                            .add(payment.origin().tendered())
                            .add(heldIn == null ? null : heldIn.path())
                            .add(takenBy);
                });
        List<Payment> posted =
                withReferences(fresh.stream().map(NewPayment::reference).toList());
        followUp.posted(posted);
        return posted;
    }

    private List<Payment> withReferences(List<String> references) {
        return jdbc.sql(Payment.SELECT + "where p.reference = any(:references) order by p.id")
                .param("references", references.toArray(String[]::new))
                .query(Payment.class)
                .list();
    }

    private Paged<Payment> newest(String condition, Object value, Paging paging) {
        String sql =
                Payment.SELECT + "where " + condition + " order by p.date desc, p.id desc limit :limit offset :offset";
        return paging.fetch(jdbc.sql(sql).param("value", value), Payment.class);
    }
}
