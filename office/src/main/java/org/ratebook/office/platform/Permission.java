package org.ratebook.office.platform;

/** Something that a member of staff may do. Routes require permissions, and a {@link Role} is a set of them. */
public enum Permission {
    /** Read accounts, bills, books and reports. */
    VIEW,
    /** Change one's own password. */
    OWN_SIGN_IN,
    SERVE_CUSTOMERS,
    ENTER_READS,
    RUN_BILLS,
    TAKE_PAYMENTS,
    /** Import files. Each kind of file needs its own permission as well. */
    IMPORT,
    /** Adjust, refund, reverse, waive and write off. */
    APPROVE,
    SET_RATES,
    /** Read the change log and run the audit. */
    AUDIT,
    /** Manage users, API tokens and settings. */
    ADMINISTER
}
