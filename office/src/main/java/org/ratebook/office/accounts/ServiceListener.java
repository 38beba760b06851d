package org.ratebook.office.accounts;

/**
 * Called inside the transaction of each move, so a listener that throws a Refusal stops the move. Listeners are not
 * called for the existing services that an import brings in.
 */
public interface ServiceListener {
    default void started(Account account, ServiceDetails service, MoveIn move) {}

    default void stopped(Account account, ServiceDetails service, MoveOut move) {}
}
