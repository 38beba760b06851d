package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.plans.PlanRules;
import org.ratebook.engine.plans.PlanState;

/** The state of one payment plan during a {@link AccountReplay}. */
final class PlanTracker {

    final Event.Plan plan;
    private final PaymentAllocator open;
    private PlanState state = PlanState.KEPT;
    private LocalDate since;
    private Money shortBy = Money.ZERO;
    private List<PlanPosition.Installment> asItEnded = List.of();

    /**
     * Divides the plan's unpaid charges into its installments. If less is unpaid than was agreed, as after a payment
     * that was entered late, the first installments count as paid.
     */
    PlanTracker(Event.Plan plan, List<ReplayItem> charges, PaymentAllocator open) {
        this.plan = plan;
        this.open = open;
        this.since = plan.signed();
        Money met = PlanRules.through(plan.installments(), LocalDate.MAX)
                .minus(ReplayItem.total(charges.stream()))
                .max(Money.ZERO);
        for (PlanRules.DatedAmount sum : plan.installments()) {
            for (ReplayItem piece : open.take(charges, sum.amount().minus(met).max(Money.ZERO))) {
                takeIn(piece, sum.on());
            }
            met = met.minus(sum.amount()).max(Money.ZERO);
        }
    }

    boolean protects() {
        return state == PlanState.KEPT && !plan.repayment();
    }

    void noteIfPaidOff(LocalDate day) {
        if (state == PlanState.KEPT && held().findAny().isEmpty()) {
            end(PlanState.PAID_OFF, day);
        }
    }

    void breakOn(LocalDate day, Money missing) {
        shortBy = missing;
        open.where(item -> item.isPastDue(day)).forEach(item -> item.leftBy = this);
        end(PlanState.BROKEN, day);
    }

    /** Ends the plan. Its unpaid items revert to their original due dates. */
    void end(PlanState how, LocalDate day) {
        asItEnded = installments();
        for (ReplayItem item : held().toList()) {
            if (plan.repayment()) {
                item.repayment = null;
            } else {
                item.plan = null;
                item.installment = null;
                item.leftBy = this;
            }
        }
        state = how;
        since = day;
    }

    PlanState state() {
        return state;
    }

    LocalDate since() {
        return since;
    }

    PlanPosition standing() {
        return new PlanPosition(plan, state, since, state == PlanState.BROKEN ? shortBy : Money.ZERO, installments());
    }

    private void takeIn(ReplayItem piece, LocalDate installment) {
        if (plan.repayment()) {
            piece.repayment = this;
            piece.due = installment;
        } else {
            piece.plan = this;
            piece.leftBy = null;
            piece.installment = installment;
            piece.due = piece.due == null ? plan.signed() : piece.due;
        }
        piece.unbilled = false;
        piece.deferred = false;
        piece.missedBy = null;
    }

    private List<PlanPosition.Installment> installments() {
        if (state != PlanState.KEPT) {
            return asItEnded;
        }
        return plan.installments().stream()
                .map(sum -> new PlanPosition.Installment(
                        sum.on(),
                        sum.amount(),
                        sum.amount()
                                .minus(ReplayItem.total(held().filter(item ->
                                        sum.on().equals(plan.repayment() ? item.due : item.installment))))))
                .toList();
    }

    private Stream<ReplayItem> held() {
        return open.where(item -> equals(item.plan) || equals(item.repayment));
    }
}
