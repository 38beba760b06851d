package org.ratebook.office.disputes;

import java.time.LocalDate;
import org.ratebook.engine.terms.DisputeTerms;
import org.ratebook.office.payments.Cashiering;
import org.ratebook.office.payments.CounterPayment;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.springframework.stereotype.Component;

/** Takes payment of a disputed charge at the counter, aimed at that charge and marked as its rung has it. */
@Component
public record DisputePayments(DisputeQueries files, Cashiering cashiering) {

    public Payment take(long id, CounterPayment typed, LocalDate today) {
        Dispute dispute = files.get(id);
        String manner = (dispute.round().payment() == DisputeTerms.Payment.IN_TRUST ? "in trust" : "under protest")
                + ", dispute " + id;
        var marked = new CounterPayment(
                typed.reference(),
                typed.amount(),
                typed.method(),
                typed.date(),
                typed.tendered(),
                typed.memo() == null ? manner : typed.memo() + ", " + manner);
        return cashiering.take(dispute.accountId(), marked, NewPayment.Purpose.pay(dispute.entryId()), today);
    }
}
