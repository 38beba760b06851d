package org.ratebook.office.platform.tasks;

import java.time.LocalDate;

/**
 * A bean for long work on many accounts, which {@link BatchRunner} spreads over the nodes. One node leads, and cuts the work
 * into chunks that any node may do. Requests and tallies pass between nodes as JSON.
 *
 * @param <R> what is asked for
 * @param <T> the tally of a chunk, and of the whole
 */
public interface BatchJob<R, T> {
    /** Identifies this kind of work in the database. */
    String name();

    Class<R> requestType();

    Class<T> resultType();

    /** What users call it, such as "Bill run". Requests with the same title take turns. */
    String title(R request);

    /** Does the work, outside any transaction. When a leader dies, this is called again on another node. */
    T lead(R request, BatchExecution<T> execution, Progress progress);

    /** Prepares a node to do chunks. Its threads share what this returns. */
    Worker<T> worker(R request);

    /** Records the end, once, in the transaction that forgets the request. */
    TaskOutcome conclude(R request, T total);

    /** Does chunks, each inside the transaction that marks it done. */
    interface Worker<T> {
        T work(LocalDate day, Partition chunk);

        /** Called for an account whose work fails even on its own. */
        T setAside(Partition account, String reason);
    }
}
