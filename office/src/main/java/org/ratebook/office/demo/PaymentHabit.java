package org.ratebook.office.demo;

/** How an account pays. */
enum PaymentHabit {
    PROMPT,
    /** In full, some days after the due date. */
    LATE,
    /** On time, but in the last half year only part of what is owed. */
    PARTIAL,
    /** On time until one, two or three bills ago, and nothing since. */
    STOPPED,
    /** By bank debit. */
    AUTOPAY,
    /** What a payment plan or budget billing asks, a few days early. */
    AS_ASKED,
    /** Nothing, so that another step can tell the account's story. */
    SCRIPTED
}
