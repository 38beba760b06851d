package org.ratebook.engine.terms;

public enum ChargeKind {
    /** A bill's own charges for service. */
    BILL,
    FEE,
    /** A late charge or interest. */
    LATE_CHARGE,
    DEPOSIT,
    /** A debt moved from another account. */
    TRANSFER,
    /** A debt that had been written off. */
    RECOVERY,
    /** Such as a correction, an adjustment or a balance from a former system. */
    OTHER
}
