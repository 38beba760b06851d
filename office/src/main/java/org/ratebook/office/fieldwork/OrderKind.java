package org.ratebook.office.fieldwork;

/** What a crew is sent to do. */
public enum OrderKind {
    CONNECT,
    DISCONNECT,
    READ,
    TEST,
    EXCHANGE,
    /** Post or deliver a notice at the premises. */
    POSTING
}
