package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event.Charge;

/** An unpaid piece of one service's share of a charge, as it changes during a {@link AccountReplay}. */
final class ReplayItem {

    final Charge charge;
    final long service;
    Money unpaid;

    /** The bill on which it falls due, or else the charge itself. Notices refer to it by this. */
    Charge billedOn;

    /** Null until it is billed, and while budget billing defers it. */
    @Nullable
    LocalDate due;

    /** Whether no bill has shown it yet. */
    boolean unbilled;

    boolean deferred;

    /** The last bill dated after this charge but issued before it was entered, and so without it. */
    @Nullable
    Charge missedBy;

    /** The date of the last bill issued before it was entered. Until then, credits are reserved for those bills. */
    LocalDate unknownUntil = LocalDate.MIN;

    @Nullable
    PlanTracker repayment;

    /** The active plan that covers it, and the due date of its installment. */
    @Nullable
    PlanTracker plan;

    @Nullable
    LocalDate installment;

    /** The plan that ended or was broken while this item was unpaid. */
    @Nullable
    PlanTracker leftBy;

    @Nullable
    LocalDate extendedTo;

    ReplayItem(Charge charge, long service, Money unpaid) {
        this.charge = charge;
        this.service = service;
        this.unpaid = unpaid;
        this.billedOn = charge;
        this.due = charge.due();
        this.unbilled = due == null;
    }

    /** The due date after any plan or extension. */
    @Nullable
    LocalDate payBy() {
        LocalDate agreed = installment == null ? due : installment;
        return agreed != null && extendedTo != null && extendedTo.isAfter(agreed) ? extendedTo : agreed;
    }

    boolean takesMoneyOn(LocalDate day) {
        return due != null || !day.isBefore(unknownUntil);
    }

    boolean isPastDue(LocalDate day) {
        LocalDate payBy = payBy();
        return payBy != null && payBy.isBefore(day);
    }

    /** Whether it is an installment due on or after a day. */
    boolean isInstallmentFrom(LocalDate day) {
        LocalDate payBy = payBy();
        return (plan != null || repayment != null) && payBy != null && !payBy.isBefore(day);
    }

    /** Moves an amount out of this item into a new one with the same terms. */
    ReplayItem split(Money amount) {
        ReplayItem piece = new ReplayItem(charge, service, amount);
        unpaid = unpaid.minus(amount);
        piece.billedOn = billedOn;
        piece.due = due;
        piece.unbilled = unbilled;
        piece.deferred = deferred;
        piece.missedBy = missedBy;
        piece.unknownUntil = unknownUntil;
        piece.repayment = repayment;
        piece.plan = plan;
        piece.installment = installment;
        piece.leftBy = leftBy;
        piece.extendedTo = extendedTo;
        return piece;
    }

    static Money total(Stream<ReplayItem> items) {
        return items.map(item -> item.unpaid).reduce(Money.ZERO, Money::plus);
    }
}
