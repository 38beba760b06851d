package org.ratebook.office.plans;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event;
import org.ratebook.office.billing.Bill;

/**
 * One enrollment of an account in budget billing.
 *
 * @param leftOn the day that it ended; the next bill then settles it, unless it was dissolved
 * @param dissolvedOn the day that the deferred balance went into a plan or fell due
 * @param bills its bills that are not cancelled, oldest first
 */
public record BudgetEnrollment(
        long id,
        @JsonIgnore long accountId,
        String book,
        LocalDate joinedOn,
        String signedBy,
        Money firstAmount,
        String clause,
        @Nullable LocalDate leftOn,
        @Nullable String leftBecause,
        @Nullable LocalDate dissolvedOn,
        List<BudgetBill> bills) {

    /** What each bill now asks for. */
    @JsonProperty
    public Money monthly() {
        return bills.isEmpty() ? firstAmount : bills.get(bills.size() - 1).nextAmount();
    }

    /** The deferred balance: charges that no bill has asked for yet. Negative where bills have asked for more. */
    @JsonProperty
    public Money deferred() {
        return dissolvedOn != null
                ? Money.ZERO
                : bills.stream().map(BudgetBill::deferred).reduce(Money.ZERO, Money::plus);
    }

    /** The day of the last settlement, or of joining. */
    public LocalDate yearBegan() {
        return bills.stream()
                .filter(bill -> bill.overage() != null)
                .map(BudgetBill::presented)
                .reduce(joinedOn, (first, second) -> second);
    }

    public BudgetEnrollment with(List<BudgetBill> more) {
        return new BudgetEnrollment(
                id,
                accountId,
                book,
                joinedOn,
                signedBy,
                firstAmount,
                clause,
                leftOn,
                leftBecause,
                dissolvedOn,
                Stream.concat(bills.stream(), more.stream()).toList());
    }

    /** The deferred balance after each bill, and the day on which it fell due without a settlement. */
    public List<Event.Budget> events() {
        List<Event.Budget> events = new ArrayList<>();
        Money deferred = Money.ZERO;
        for (BudgetBill bill : bills) {
            deferred = deferred.plus(bill.deferred());
            events.add(new Event.Budget(Bill.ledgerKey(bill.billId()), bill.presented(), deferred));
        }
        if (dissolvedOn != null) {
            events.add(new Event.Budget(null, dissolvedOn, Money.ZERO));
        }
        return events;
    }
}
