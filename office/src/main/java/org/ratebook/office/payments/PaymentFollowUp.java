package org.ratebook.office.payments;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.ratebook.office.ledger.AccountChanges;
import org.ratebook.office.platform.tasks.ExceptionQueue;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Calls each {@link PaymentListener} in isolation, so that a failure cannot undo the payment or reversal. */
@Component
public record PaymentFollowUp(
        ObjectProvider<PaymentListener> listeners,
        AccountChanges changes,
        FaultIsolation isolation,
        ExceptionQueue exceptions) {
    private static final String POSTED = "posted ";
    private static final String REVERSED = "reversed ";

    void posted(List<Payment> payments) {
        isolate(POSTED, payments, Payment::date);
    }

    void reversed(Payment payment) {
        isolate(REVERSED, List.of(payment), each -> Objects.requireNonNull(each.reversedOn()));
    }

    /** Calls the listeners for an item of the exception queue, in the caller's transaction. A failure is thrown. */
    public void retry(String item, LongFunction<Payment> payments) {
        String event = item.startsWith(POSTED) ? POSTED : REVERSED;
        callListeners(event, List.of(payments.apply(Long.parseLong(item.substring(event.length())))));
    }

    private void isolate(String event, List<Payment> payments, Function<Payment, LocalDate> day) {
        changes.isolateListenerFailures();
        isolation.apply(
                AccountChanges.JOB,
                payments,
                Payment::accountId,
                some -> callListeners(event, some),
                (payment, reason) -> exceptions.add(
                        payment.accountId(), AccountChanges.JOB, event + payment.id(), day.apply(payment), reason));
    }

    private void callListeners(String event, List<Payment> payments) {
        listeners.orderedStream().forEach(listener -> {
            if (event.equals(POSTED)) {
                listener.posted(payments);
            } else {
                payments.forEach(listener::reversed);
            }
        });
    }
}
