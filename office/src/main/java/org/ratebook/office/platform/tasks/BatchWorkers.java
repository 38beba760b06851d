package org.ratebook.office.platform.tasks;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One node at work on a queue of chunks, under {@link FaultIsolation}. The halves of a chunk that fails go back on the
 * queue, so that each commits on its own and any node may take it.
 */
record BatchWorkers<T>(
        String title, ChunkQueue<T> queue, BatchJob.Worker<T> worker, WorkerPool pool, FaultIsolation isolation) {

    /** Works until no chunk is free. Other nodes may still be processing theirs. */
    void takeFreeChunks(long expected, Runnable afterEach) {
        if (expected > 1) {
            pool.repeat(title, () -> takeOne(false), queue::officeIsBusy, afterEach);
            return;
        }
        while (takeOne(false)) {
            afterEach.run();
        }
    }

    /** Does a chunk, or halves it. False if there was none to take. */
    boolean takeOne(boolean wait) {
        isolation.requireRunning(title);
        var taken = new AtomicReference<ChunkQueue.@Nullable Claim>();
        Optional<RuntimeException> failure = isolation.attempt(title, () -> {
            taken.set(null);
            queue.claim(wait).ifPresent(claim -> {
                taken.set(claim);
                queue.done(claim, worker.work(claim.day(), claim.chunk()));
            });
        });
        ChunkQueue.Claim claim = taken.get();
        if (failure.isPresent()) {
            if (claim == null) {
                throw failure.get();
            }
            isolation.attempt(title, () -> narrow(claim, failure.get())).ifPresent(unrecorded -> {
                throw unrecorded;
            });
        }
        return claim != null;
    }

    static CancellationException stopped(String title) {
        return new CancellationException(title + " was stopped before its end.");
    }

    private void narrow(ChunkQueue.Claim claim, RuntimeException failure) {
        if (!queue.withdraw(claim)) {
            return;
        }
        Chunk chunk = claim.chunk();
        if (chunk.isOneAccount()) {
            queue.note(worker.setAside(chunk, FaultIsolation.reason(title, chunk.first(), failure)));
        } else {
            queue.add(claim.day(), chunk.halves());
        }
    }
}
