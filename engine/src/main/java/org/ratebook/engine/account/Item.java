package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event.Charge;

/** An unpaid piece of one service's share of a charge, as it changes during a {@link Replay}. */
final class Item {

    final Charge charge;
    final long service;
    Money unpaid;

    /** The bill that asks for it, or the charge itself. Notices name it by this. */
    Charge askedBy;

    /** Null while it waits for a bill, or budget billing puts it off. */
    @Nullable
    LocalDate due;

    /** Whether no bill has shown it yet. */
    boolean unbilled;

    boolean putOff;

    /** The last bill that came after it by date but could not show it, having been issued before it was entered. */
    @Nullable
    Charge missedBy;

    /** The day of the last bill that was issued without knowing of it, and so counted on any credit for itself. */
    LocalDate unknownUntil = LocalDate.MIN;

    @Nullable
    PlanRun repayment;

    /** The kept plan that has taken it in, and the day of its installment. */
    @Nullable
    PlanRun plan;

    @Nullable
    LocalDate installment;

    /** The plan that it was in, or was missed under, when that ended unpaid. */
    @Nullable
    PlanRun leftBy;

    @Nullable
    LocalDate extendedTo;

    Item(Charge charge, long service, Money unpaid) {
        this.charge = charge;
        this.service = service;
        this.unpaid = unpaid;
        this.askedBy = charge;
        this.due = charge.due();
        this.unbilled = due == null;
    }

    /** The last day on which paying it is on time, with every arrangement allowed for. */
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

    /** Whether it is an installment that is not asked for until a day or later. */
    boolean isInstallmentFrom(LocalDate day) {
        LocalDate payBy = payBy();
        return (plan != null || repayment != null) && payBy != null && !payBy.isBefore(day);
    }

    /** Takes some of it off, as a piece on the same terms. */
    Item split(Money amount) {
        Item piece = new Item(charge, service, amount);
        unpaid = unpaid.minus(amount);
        piece.askedBy = askedBy;
        piece.due = due;
        piece.unbilled = unbilled;
        piece.putOff = putOff;
        piece.missedBy = missedBy;
        piece.unknownUntil = unknownUntil;
        piece.repayment = repayment;
        piece.plan = plan;
        piece.installment = installment;
        piece.leftBy = leftBy;
        piece.extendedTo = extendedTo;
        return piece;
    }

    static Money total(Stream<Item> items) {
        return items.map(item -> item.unpaid).reduce(Money.ZERO, Money::plus);
    }
}
