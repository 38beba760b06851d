package org.ratebook.office.payments;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.ledger.Posting;

/**
 * A payment that is yet to be taken.
 *
 * @param reference the payer's or sender's id for it; one reference posts once, through whichever channel it comes
 * @param date the day it counts from, which may be before the day it is entered
 */
public record NewPayment(
        String reference,
        long accountId,
        LocalDate date,
        Money amount,
        PaymentMethod method,
        PaymentSource origin,
        Purpose purpose) {

    /**
     * What a payment is for; with neither part, it pays the oldest charges first.
     *
     * @param heldIn where the money is held aside instead of paying anything: a deposit, a trust, an advance
     * @param appliesTo the ledger entry of the charge to pay first
     */
    public record Purpose(
            @Nullable GlAccount heldIn, @Nullable Long appliesTo) {
        public static final Purpose OLDEST_FIRST = new Purpose(null, null);

        public static Purpose holdIn(GlAccount glAccount) {
            return new Purpose(glAccount, null);
        }

        public static Purpose pay(long chargeEntryId) {
            return new Purpose(null, chargeEntryId);
        }
    }

    public static NewPayment of(String reference, long accountId, LocalDate date, Money amount, PaymentMethod method) {
        PaymentSource office = PaymentSource.of(PaymentSource.Source.OFFICE, null);
        return new NewPayment(reference, accountId, date, amount, method, office, Purpose.OLDEST_FIRST);
    }

    public NewPayment from(PaymentSource newOrigin) {
        return new NewPayment(reference, accountId, date, amount, method, newOrigin, purpose);
    }

    public NewPayment to(Purpose newPurpose) {
        return new NewPayment(reference, accountId, date, amount, method, origin, newPurpose);
    }

    /** The same payment may arrive twice through different channels, so its origin is not compared. */
    public boolean repeats(NewPayment first) {
        return accountId == first.accountId
                && date.equals(first.date)
                && amount.equals(first.amount)
                && method == first.method;
    }

    public List<Problem> faults() {
        Money tendered = origin.tendered();
        return new MoneyChecks()
                .positive(amount)
                .reference(reference)
                .require(
                        tendered == null || method == PaymentMethod.CASH,
                        "tendered",
                        "Change is given only for cash.",
                        "Leave the cash handed over empty.")
                .require(
                        tendered == null || tendered.cents() >= amount.cents(),
                        "tendered",
                        "The cash handed over is less than the payment of " + amount + ".",
                        "Lower the amount to take a partial payment.")
                .fitsTheLedger("tendered", tendered == null ? Money.ZERO : tendered)
                .problems();
    }

    Posting posting() {
        GlAccount heldIn = purpose.heldIn();
        String description = (heldIn == null ? "Payment: " : "Payment held aside: ") + method.label();
        return Posting.of("payment:" + reference, EntryKind.PAYMENT, date, description)
                .account(accountId)
                .appliesTo(purpose.appliesTo())
                .move(GlAccount.CASH, heldIn == null ? GlAccount.RECEIVABLE : heldIn, amount)
                .build();
    }
}
