package org.ratebook.office.projects.rules;

import java.time.LocalDate;
import java.util.Objects;
import org.ratebook.engine.Money;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentListener;
import org.ratebook.office.projects.ProjectEvent;
import org.ratebook.office.projects.ProjectSnapshot;
import org.ratebook.office.projects.sql.ProjectStore;
import org.springframework.stereotype.Component;

/** Takes a reversed payment off its project. What had already been applied is charged to the account. */
@Component
record ReversedAdvances(ProjectStore store, ProjectPostings postings) implements PaymentListener {

    @Override
    public void reversed(Payment payment) {
        store.paidBy(payment.id()).ifPresent(id -> takeOff(id, payment));
    }

    private void takeOff(long id, Payment payment) {
        LocalDate date = Objects.requireNonNull(payment.reversedOn());
        String receipt = "Receipt " + payment.id();
        ProjectSnapshot snapshot = store.add(
                id,
                ProjectEvent.of(date, ProjectEvent.Type.PAYMENT_REVERSED, receipt + ": " + payment.reversalReason())
                        .moving(payment.amount().negated(), Money.ZERO)
                        .by(null, payment.id()));
        Money shortfall = snapshot.events().held().negated();
        if (shortfall.signum() > 0) {
            ProjectEvent owed = ProjectEvent.of(
                            date, ProjectEvent.Type.CHARGED_BACK, receipt + " had been applied, so the account owes it")
                    .moving(shortfall, Money.ZERO);
            String clause = snapshot.work().clause();
            store.add(id, postings.post(snapshot, owed, "reversed:" + payment.id(), "Reversed advance", clause));
        }
    }
}
