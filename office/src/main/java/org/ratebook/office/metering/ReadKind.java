package org.ratebook.office.metering;

/** How far a read can be trusted. */
public enum ReadKind {
    ACTUAL,
    /** Replaces a read that was not taken, until the next actual read trues it up. */
    ESTIMATED,
    /** Billed as actual, then shown by the next read to be too high. It is trued up like an estimate. */
    MISREAD
}
