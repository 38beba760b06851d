package org.ratebook.office.payments;

import java.time.LocalDate;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.payments.NewPayment.Purpose;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Takes a counter payment into the acting user's drawer. Cash needs one; other methods go into it if it is open. */
@Service
public class Cashiering {
    private final Payments payments;
    private final Drawers drawers;

    Cashiering(Payments payments, Drawers drawers) {
        this.payments = payments;
        this.drawers = drawers;
    }

    @Transactional
    public Payment take(long accountId, CounterPayment typed, Purpose purpose, LocalDate today) {
        Long drawerId = drawers.lockOwn().map(Drawer::id).orElse(null);
        new MoneyChecks()
                .notAfter(typed.date(), today)
                .require(
                        drawerId != null || typed.method() != PaymentMethod.CASH,
                        "method",
                        "Cash goes into a drawer, and you have none open.",
                        "Open your drawer first.")
                .refuseIfAny();
        var source = new PaymentSource(PaymentSource.Source.COUNTER, typed.memo(), drawerId, typed.tendered());
        return payments.take(new NewPayment(
                typed.reference(), accountId, typed.date(), typed.amount(), typed.method(), source, purpose));
    }
}
