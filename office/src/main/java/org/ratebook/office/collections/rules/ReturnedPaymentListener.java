package org.ratebook.office.collections.rules;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.DelinquencySnapshot;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.account.ServiceWithTerms;
import org.ratebook.engine.collections.ReturnedPayments;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.terms.ReturnedPaymentTerms;
import org.ratebook.office.closeofday.CloseOfDayStep;
import org.ratebook.office.collections.AssessedCharges;
import org.ratebook.office.collections.Restorations;
import org.ratebook.office.collections.sql.AssessedChargeStore;
import org.ratebook.office.collections.sql.AssessedChargeStore.Returned;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentListener;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.PaymentRule;
import org.ratebook.office.payments.PaymentSource;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.tasks.ExceptionQueue;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.springframework.stereotype.Component;

/**
 * Handles a returned payment, from any source: charges the book's fee once, and enforces its limits on payment methods.
 */
@Component
public record ReturnedPaymentListener(
        AssessedChargeStore store,
        Ledger ledger,
        AssessedCharges charges,
        AccountHistories histories,
        Restorations restorations,
        ExceptionQueue exceptions)
        implements PaymentListener, PaymentRule, CloseOfDayStep {
    public static final String STEP = "Returned-payment fees";

    /** Money that no bank can send back. */
    private static final Set<PaymentMethod> GUARANTEED =
            EnumSet.of(PaymentMethod.CASH, PaymentMethod.MONEY_ORDER, PaymentMethod.CASHIERS_CHECK);

    @Override
    public void reversed(Payment payment) {
        if (payment.reversalCause() == ReversalCause.RETURNED) {
            charge(new Returned(payment.id(), payment.accountId(), requireNonNull(payment.reversedOn())));
        }
        restorations.cancelUnpaid(payment.accountId(), requireNonNull(payment.reversedOn()));
    }

    @Override
    public String name() {
        return STEP;
    }

    /** Charges the fees that were waiting for a value. */
    @Override
    public long close(LocalDate day, FaultIsolation.Batch batch) {
        List<Returned> waiting = store.unpricedThrough(day);
        return batch.each(waiting, Returned::accountId, returned -> {
            ledger.lock(List.of(returned.accountId()));
            return store.deleteUnpriced(returned.paymentId()) && charge(returned);
        });
    }

    @Override
    public Map<NewPayment, Problem> objections(List<NewPayment> payments) {
        List<NewPayment> doubtful = payments.stream()
                .filter(payment -> !GUARANTEED.contains(payment.method()))
                .toList();
        Map<Long, List<Returned>> returns =
                store.returns(doubtful.stream().mapToLong(NewPayment::accountId).toArray()).stream()
                        .collect(groupingBy(Returned::accountId));
        if (returns.isEmpty()) {
            return Map.of();
        }
        Map<Long, AccountHistory> read = histories.from(
                returns.keySet(),
                doubtful.stream()
                        .map(NewPayment::date)
                        .min(Comparator.naturalOrder())
                        .orElseThrow());
        Map<NewPayment, Problem> objections = new HashMap<>();
        for (NewPayment payment : doubtful) {
            AccountHistory history = read.get(payment.accountId());
            ServiceWithTerms main =
                    history == null ? null : history.mainService(payment.date()).orElse(null);
            if (history != null && main != null) {
                RuleContext context = main.on(payment.date());
                List<LocalDate> days = returns.getOrDefault(payment.accountId(), List.of()).stream()
                        .map(Returned::date)
                        .toList();
                ReturnedPayments.mayPayBy(context, Words.of(payment.method()), days).objections().stream()
                        .findFirst()
                        .or(() -> untilMadeGood(context, payment, history))
                        .ifPresent(objection -> objections.put(
                                payment, new Problem("method", objection + ".", "Take the payment another way.")));
            }
        }
        return objections;
    }

    /** Applies only to counter and API payments. A payment in a bank's file has already been deposited. */
    private Optional<Objection> untilMadeGood(RuleContext context, NewPayment payment, AccountHistory history) {
        ReturnedPaymentTerms terms = context.terms().returnedPayments();
        PaymentSource.Source source = payment.origin().source();
        if (terms == null
                || terms.madeGoodBy().isEmpty()
                || terms.madeGoodBy().contains(Words.of(payment.method()))
                || (source != PaymentSource.Source.COUNTER && source != PaymentSource.Source.API)
                || history.all(Credit.class).stream()
                        .noneMatch(earlier -> DelinquencySnapshot.isOutstanding(history, earlier, payment.date()))) {
            return Optional.empty();
        }
        return Optional.of(new Objection(
                "A returned payment must first be made good by " + String.join(" or ", terms.madeGoodBy()),
                terms.clause()));
    }

    /** A fee that cannot be priced never stops the return from being recorded: it waits for close of day. */
    private boolean charge(Returned returned) {
        long earlier = store.returns(new long[] {returned.accountId()}).stream()
                .filter(other -> other.paymentId() != returned.paymentId()
                        && !other.date().isAfter(returned.date()))
                .count();
        ServiceWithTerms service = paidFor(returned).orElse(null);
        if (service == null) {
            return true;
        }
        List<Assessment> fees;
        try {
            fees = ReturnedPayments.fees(service.on(returned.date()), (int) earlier);
        } catch (Refusal refusal) {
            store.insertUnpriced(returned.paymentId(), refusal.getMessage());
            exceptions.add(returned.accountId(), STEP, "", returned.date(), refusal.getMessage());
            return false;
        }
        charges.post(fees.stream()
                .map(fee -> AssessedCharges.Draft.fee(
                        "returned:" + returned.paymentId(), returned.accountId(), service.id(), returned.date(), fee))
                .toList());
        return true;
    }

    /** The service whose charge the payment had paid first, or else the account's main one. */
    private Optional<ServiceWithTerms> paidFor(Returned returned) {
        long entryId = store.entryOfPayment(returned.paymentId());
        AccountHistory history = histories.from(returned.accountId(), returned.date());
        return history
                .without(event ->
                        event instanceof Event.Reversal undo && undo.date().equals(returned.date()))
                .on(returned.date())
                .applications()
                .stream()
                .filter(applied -> applied.credit().entered() == entryId && applied.service() != 0)
                .map(applied -> history.service(applied.service()))
                .findFirst()
                .or(() -> history.mainService(returned.date()));
    }
}
