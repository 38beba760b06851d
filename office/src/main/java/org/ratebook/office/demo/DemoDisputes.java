package org.ratebook.office.demo;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.ratebook.engine.Money;
import org.ratebook.office.disputes.Appeal;
import org.ratebook.office.disputes.Dispute;
import org.ratebook.office.disputes.DisputeDecision;
import org.ratebook.office.disputes.DisputeQueries;
import org.ratebook.office.disputes.DisputeReviews;
import org.ratebook.office.disputes.Disputes;
import org.ratebook.office.disputes.NewDispute;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.platform.demo.DemoStep;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Leaves a dispute at each stage: new, appealed, answered, held in trust, awaiting approval, and closed with a credit.
 */
@Component
@Order(500)
record DemoDisputes(
        FeaturedAccounts featured, Disputes disputes, DisputeReviews reviews, DisputeQueries queries, Payments payments)
        implements DemoStep {

    @Override
    public void onDay(LocalDate day, LocalDate today) {
        switch ((int) ChronoUnit.DAYS.between(day, today)) {
            case 70 -> disputes.close(answer(raise("credited", day), 90, day), day, day);
            case 20 -> appeal(raise("overdue", day), day);
            case 9 -> appeal(raise("appealed", day), day);
            case 6 -> answer(appeal(raise("approval", day), day), 75, day);
            case 4 -> appeal(raise("trust", day), day);
            case 3 -> answer(raise("answered", day), 100, day);
            case 1 -> raise("new", day);
            default -> {}
        }
    }

    private Dispute raise(String story, LocalDate day) {
        long accountId = featured.service(story).service().accountId();
        long latest = queries.disputable(accountId).get(0).entryId();
        return disputes.raise(
                accountId, new NewDispute(null, latest, day, day, featured.line(story, "says"), true, false), day);
    }

    private long answer(Dispute dispute, int percent, LocalDate day) {
        Money correct = new Money(dispute.billed().cents() * percent / 100);
        String explanation = featured.line("answer", correct.equals(dispute.billed()) ? "upheld" : "lowered");
        return reviews.answer(dispute.id(), new DisputeDecision(day, correct, explanation, null), day)
                .id();
    }

    private Dispute appeal(Dispute dispute, LocalDate day) {
        Money withheld = queries.details(answer(dispute, 100, day), day).withheld();
        if (!withheld.isZero()) {
            payments.take(
                    NewPayment.of("protest-" + dispute.id(), dispute.accountId(), day, withheld, PaymentMethod.CHECK)
                            .to(NewPayment.Purpose.pay(dispute.entryId())));
        }
        return disputes.appeal(dispute.id(), new Appeal(day, featured.line("appeal", "says"), true, null), day);
    }
}
