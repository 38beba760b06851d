package org.ratebook.office.platform.tasks;

import java.time.LocalDate;

/**
 * A distributed batch job over many accounts, run by {@link BatchRunner}. One node leads, and cuts the work into chunks
 * that any node may process. Requests and results pass between nodes as JSON.
 *
 * @param <R> the request
 * @param <T> the result of a chunk, and of the whole job
 */
public interface BatchJob<R, T> {
    /** Identifies this kind of work in the database. */
    String name();

    Class<R> requestType();

    Class<T> resultType();

    /** The name shown to users, such as "Bill run". Requests with the same title run one at a time. */
    String title(R request);

    /** Does the work, outside any transaction. When a leader dies, this is called again on another node. */
    T lead(R request, BatchExecution<T> execution, Progress progress);

    /** Creates this node's worker, which its threads share. */
    Worker<T> worker(R request);

    /** Records the end of the job, once, in the transaction that deletes the request. */
    TaskOutcome conclude(R request, T total);

    /** Processes chunks, each inside the transaction that marks it done. */
    interface Worker<T> {
        T work(LocalDate day, Chunk chunk);

        /** Called for an account whose work fails even on its own. */
        T setAside(Chunk account, String reason);
    }
}
