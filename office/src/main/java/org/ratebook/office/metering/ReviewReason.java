package org.ratebook.office.metering;

/** Why something is in the review queue. */
public enum ReviewReason {
    HIGH,
    LOW,
    ZERO,
    BACKWARD,
    MISSING,
    /** Interval data that does not cover a period. */
    GAP
}
