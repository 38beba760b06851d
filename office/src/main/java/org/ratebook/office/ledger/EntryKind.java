package org.ratebook.office.ledger;

import org.jspecify.annotations.Nullable;

/** What an entry records. Most kinds have a usual general-ledger account that offsets the customer's balance. */
public enum EntryKind {
    BILL(GlAccount.REVENUE),
    PAYMENT(GlAccount.CASH),
    REFUND(GlAccount.REFUNDS_PAYABLE),
    REVERSAL(null),
    OPENING_BALANCE(GlAccount.OPENING_BALANCES),
    ADJUSTMENT(GlAccount.ADJUSTMENTS),
    FEE(GlAccount.FEES),
    LATE_CHARGE(GlAccount.LATE_CHARGES),
    INTEREST(GlAccount.LATE_CHARGES),
    CORRECTION(GlAccount.REVENUE),
    DEPOSIT(GlAccount.DEPOSITS),
    DEPOSIT_RETURN(GlAccount.DEPOSITS),
    DEPOSIT_INTEREST(GlAccount.INTEREST_PAID),
    TRUST(GlAccount.TRUST),
    ADVANCE(GlAccount.ADVANCES),
    PROJECT(GlAccount.CONTRIBUTIONS),
    FUND(GlAccount.FUNDS),
    TRANSFER(GlAccount.TRANSFERS),
    WRITE_OFF(GlAccount.BAD_DEBT),
    RECOVERY(GlAccount.BAD_DEBT),
    OVER_SHORT(GlAccount.OVER_SHORT);

    @SuppressWarnings("ImmutableEnumChecker") // A record of one string.
    private final @Nullable GlAccount opposite;

    EntryKind(@Nullable GlAccount opposite) {
        this.opposite = opposite;
    }

    GlAccount opposite() {
        if (opposite == null) {
            throw new IllegalArgumentException("A reversal takes its lines from the entry that it reverses");
        }
        return opposite;
    }
}
