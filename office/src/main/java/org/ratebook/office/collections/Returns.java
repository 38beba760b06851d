package org.ratebook.office.collections;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.collections.ReturnedPayments;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.terms.ReturnedPaymentTerms;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.library.Library;
import org.ratebook.office.payments.Method;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Origin;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentListener;
import org.ratebook.office.payments.PaymentRule;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.Words;
import org.ratebook.office.standing.CloseOfDayStep;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** What follows a returned payment, whoever reports it: the book's fee, once, and its limits on how the customer may pay. */
@Component
class Returns implements PaymentListener, PaymentRule, CloseOfDayStep {

    /** Money that no bank can send back. */
    private static final Set<Method> GUARANTEED = EnumSet.of(Method.CASH, Method.MONEY_ORDER, Method.CASHIERS_CHECK);

    private final JdbcClient jdbc;
    private final Ledger ledger;
    private final Library library;
    private final Dossiers dossiers;
    private final Charges charges;
    private final TransactionTemplate transaction;

    Returns(
            JdbcClient jdbc,
            Ledger ledger,
            Library library,
            Dossiers dossiers,
            Charges charges,
            TransactionTemplate transaction) {
        this.jdbc = jdbc;
        this.ledger = ledger;
        this.library = library;
        this.dossiers = dossiers;
        this.charges = charges;
        this.transaction = transaction;
    }

    private record Returned(long paymentId, long accountId, LocalDate date) {}

    @Override
    public void reversed(Payment payment) {
        if (payment.reversalCause() == ReversalCause.RETURNED) {
            charge(new Returned(payment.id(), payment.accountId(), requireNonNull(payment.reversedOn())));
        }
    }

    @Override
    public String name() {
        return "Returned-payment fees";
    }

    /** Charges the fees that were waiting for a value. */
    @Override
    public long close(LocalDate day) {
        return jdbc.sql("""
                select u.payment_id, p.account_id, r.date
                from unpriced_return u join payment_reversal r using (payment_id) join payment p on p.id = u.payment_id
                where r.date <= ?""").param(day).query(Returned.class).list().stream()
                .filter(returned -> Boolean.TRUE.equals(transaction.execute(status -> {
                    ledger.lock(List.of(returned.accountId()));
                    return jdbc.sql("delete from unpriced_return where payment_id = ?")
                                            .param(returned.paymentId())
                                            .update()
                                    == 1
                            && charge(returned);
                })))
                .count();
    }

    @Override
    public Map<NewPayment, Problem> objections(List<NewPayment> payments) {
        List<NewPayment> doubtful = payments.stream()
                .filter(payment -> !GUARANTEED.contains(payment.method()))
                .toList();
        Map<Long, List<Returned>> returns =
                returns(doubtful.stream().mapToLong(NewPayment::accountId).toArray()).stream()
                        .collect(groupingBy(Returned::accountId));
        if (returns.isEmpty()) {
            return Map.of();
        }
        Map<Long, Dossier> files =
                dossiers.on(Ids.of(returns.keySet()), doubtful.get(0).date(), library.catalog()).stream()
                        .collect(toMap(Dossier::id, file -> file));
        Map<NewPayment, Problem> objections = new HashMap<>();
        for (NewPayment payment : doubtful) {
            Dossier file = files.get(payment.accountId());
            if (file != null) {
                Inquiry inquiry = file.pricing().on(payment.date());
                List<LocalDate> days = returns.getOrDefault(payment.accountId(), List.of()).stream()
                        .map(Returned::date)
                        .toList();
                ReturnedPayments.mayPayBy(inquiry, Words.of(payment.method()), days).objections().stream()
                        .findFirst()
                        .or(() -> untilMadeGood(inquiry, payment))
                        .ifPresent(objection -> objections.put(
                                payment, new Problem("method", objection + ".", "Take the payment another way.")));
            }
        }
        return objections;
    }

    /** Asked only of a payment that is being offered; one in a bank's file has been banked already. */
    private Optional<Objection> untilMadeGood(Inquiry inquiry, NewPayment payment) {
        ReturnedPaymentTerms terms = inquiry.terms().returnedPayments();
        Origin.Source source = payment.origin().source();
        if (terms == null
                || terms.madeGoodBy().isEmpty()
                || terms.madeGoodBy().contains(Words.of(payment.method()))
                || (source != Origin.Source.COUNTER && source != Origin.Source.API)
                || dossiers.outstandingReturns(new long[] {payment.accountId()}, payment.date())
                        .isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Objection(
                "A returned payment must first be made good by " + String.join(" or ", terms.madeGoodBy()),
                terms.clause()));
    }

    /** A fee that cannot be priced never stops the return from being recorded: it waits for close of day. */
    private boolean charge(Returned returned) {
        long earlier = returns(new long[] {returned.accountId()}).stream()
                .filter(other -> other.paymentId() != returned.paymentId()
                        && !other.date().isAfter(returned.date()))
                .count();
        List<Assessment> fees;
        try {
            fees = dossiers.find(returned.accountId(), returned.date())
                    .map(file -> ReturnedPayments.fees(file.pricing(), (int) earlier))
                    .orElse(List.of());
        } catch (Refusal refusal) {
            jdbc.sql("insert into unpriced_return values (?, ?)")
                    .params(returned.paymentId(), refusal.getMessage())
                    .update();
            return false;
        }
        charges.post(fees.stream()
                .map(fee -> Charges.Draft.fee(
                        "returned:" + returned.paymentId(), returned.accountId(), returned.date(), fee))
                .toList());
        return true;
    }

    private List<Returned> returns(long[] accountIds) {
        return jdbc.sql("""
                select r.payment_id, p.account_id, r.date from payment_reversal r join payment p on p.id = r.payment_id
                where p.account_id = any(?) and r.cause = 'returned'""").param(accountIds).query(Returned.class).list();
    }
}
