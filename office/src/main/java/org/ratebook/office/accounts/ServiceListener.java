package org.ratebook.office.accounts;

/**
 * Hears of moves, inside the transaction that makes them, so a listener that throws a Refusal stops the move. Imports
 * bring existing services and are not announced.
 */
public interface ServiceListener {
    default void started(Account account, ServiceDetails service, MoveIn move) {}

    default void stopped(Account account, ServiceDetails service, MoveOut move) {}
}
