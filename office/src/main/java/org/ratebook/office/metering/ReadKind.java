package org.ratebook.office.metering;

/** How far a read can be trusted. */
public enum ReadKind {
    ACTUAL,
    /** Stands in for a read that was not taken, until the next actual one trues it up. */
    ESTIMATED,
    /** Billed as actual, then shown by the next read to be too high. It is trued up like an estimate. */
    MISREAD
}
