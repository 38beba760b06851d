package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * What is unpaid of one service's share of a charge, on one set of terms.
 *
 * @param bill the bill on which it falls due, or else the charge itself
 * @param service zero on an account that has never had one
 * @param due its due date before any plan or extension; null until it is billed
 * @param payBy the last day on which paying it is on time
 * @param withheld whether the customer may be withholding payment, because it is disputed or a back-bill
 */
public record OpenItem(
        Event.Charge charge,
        Event.Charge bill,
        long service,
        Money unpaid,
        @Nullable LocalDate due,
        @Nullable LocalDate payBy,
        Terms terms,
        boolean withheld) {

    /** What determines its due date. */
    public enum Terms {
        AS_BILLED,
        EXTENDED,
        /** An installment of a plan that is being kept. */
        ON_PLAN,
        /** An installment of a correction. */
        ON_REPAYMENT,
        /** Deferred by budget billing to a later bill. */
        PUT_OFF
    }

    static OpenItem of(ReplayItem item, boolean withheld) {
        Terms terms = Terms.AS_BILLED;
        if (item.deferred) {
            terms = Terms.PUT_OFF;
        } else if (item.plan != null) {
            terms = Terms.ON_PLAN;
        } else if (item.repayment != null) {
            terms = Terms.ON_REPAYMENT;
        } else if (!Objects.equals(item.due, item.payBy())) {
            terms = Terms.EXTENDED;
        }
        return new OpenItem(
                item.charge, item.billedOn, item.service, item.unpaid, item.due, item.payBy(), terms, withheld);
    }

    /** Payment on the due date is on time, so an item is past due from the day after. */
    public boolean isPastDue(LocalDate day) {
        return payBy != null && payBy.isBefore(day);
    }

    public boolean isInstallment() {
        return terms == Terms.ON_PLAN || terms == Terms.ON_REPAYMENT;
    }

    public static Money total(Stream<OpenItem> items) {
        return items.map(OpenItem::unpaid).reduce(Money.ZERO, Money::plus);
    }
}
