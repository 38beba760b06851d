package org.ratebook.office.platform.tasks;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.database.Outages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.concurrent.DelegatingSecurityContextRunnable;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * One node's threads at work on a queue of chunks. A chunk that fails is halved until the account at fault stands alone
 * and is set aside. An outage, a deadlock or a shutdown is no account's fault, and leaves the chunk as it was.
 */
final class Workers<T> {
    private static final Logger log = LoggerFactory.getLogger(Workers.class);

    /** Each holds a connection, and the pages need the rest. */
    private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

    /** Pages wait for a core when chunks keep every one busy, so the last thread then gives way to them. */
    private static final boolean USES_EVERY_CORE =
            THREADS > 1 && THREADS == Runtime.getRuntime().availableProcessors();

    private static final int MOST_DEADLOCKS_IN_A_ROW = 10;

    private final String title;
    private final ChunkQueue<T> queue;
    private final SharedWork.Hand<T> hand;
    private final TransactionTemplate transaction;
    private final BooleanSupplier stopping;

    Workers(
            String title,
            ChunkQueue<T> queue,
            SharedWork.Hand<T> hand,
            TransactionTemplate transaction,
            BooleanSupplier stopping) {
        this.title = title;
        this.queue = queue;
        this.hand = hand;
        this.transaction = transaction;
        this.stopping = stopping;
    }

    /** Works until no chunk is free. Other nodes may still be at theirs. */
    void takeFreeChunks(long expected, Runnable afterEach) {
        var noneFree = new CountDownLatch(1);
        if (expected == 1) {
            loop(false, noneFree, afterEach);
            return;
        }
        ExecutorService threads = Executors.newFixedThreadPool(THREADS, Tasks.daemons("chunk-"));
        try {
            var ended = new ExecutorCompletionService<Boolean>(threads);
            for (int thread = 0; thread < THREADS; thread++) {
                boolean givesWay = USES_EVERY_CORE && thread == THREADS - 1;
                var unused = ended.submit(
                        new DelegatingSecurityContextRunnable(() -> loop(givesWay, noneFree, afterEach)), true);
            }
            for (int thread = 0; thread < THREADS; thread++) {
                ended.take().get();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw stopped(title);
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        } finally {
            end(threads);
        }
    }

    private void loop(boolean givesWay, CountDownLatch noneFree, Runnable afterEach) {
        try {
            while (true) {
                if (givesWay && queue.officeIsBusy()) {
                    if (noneFree.await(1, TimeUnit.SECONDS)) {
                        return;
                    }
                } else if (takeOne(false)) {
                    afterEach.run();
                } else {
                    noneFree.countDown();
                    return;
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw stopped(title);
        }
    }

    /** Chunks under way get a little time to commit, so that the caller finds things as they will stay. */
    private static void end(ExecutorService threads) {
        threads.shutdownNow();
        try {
            var unused = threads.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Does a chunk, or halves it. False if there was none to take. */
    boolean takeOne(boolean wait) {
        for (int deadlocks = 1; ; deadlocks++) {
            try {
                return attempt(wait);
            } catch (RuntimeException failure) {
                if (!Outages.isDeadlock(failure) || deadlocks == MOST_DEADLOCKS_IN_A_ROW) {
                    throw failure;
                }
            }
        }
    }

    static CancellationException stopped(String title) {
        return new CancellationException(title + " was stopped before its end.");
    }

    private boolean attempt(boolean wait) {
        requireRunning();
        var taken = new AtomicReference<ChunkQueue.Claim>();
        try {
            transaction.executeWithoutResult(status -> queue.claim(wait).ifPresent(claim -> {
                taken.set(claim);
                queue.done(claim, hand.work(claim.day(), claim.chunk()));
            }));
            return taken.get() != null;
        } catch (RuntimeException failure) {
            requireRunning();
            ChunkQueue.Claim claim = taken.get();
            if (claim == null || Outages.caused(failure)) {
                throw failure;
            }
            transaction.executeWithoutResult(status -> narrow(claim, failure));
            return true;
        }
    }

    private void narrow(ChunkQueue.Claim claim, RuntimeException failure) {
        if (!queue.withdraw(claim)) {
            return;
        }
        if (claim.chunk().isOneAccount()) {
            queue.note(hand.setAside(claim.chunk(), reason(claim.chunk(), failure)));
        } else {
            queue.add(claim.day(), claim.chunk().halves());
        }
    }

    private String reason(Chunk account, RuntimeException failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.getMessage();
        }
        log.error("{} failed for the account with id {}", title, account.first(), failure);
        return "A fault stopped the work on this account (" + failure.getClass().getSimpleName()
                + "). The office's log has the details.";
    }

    private void requireRunning() {
        if (stopping.getAsBoolean() || Thread.currentThread().isInterrupted()) {
            throw stopped(title);
        }
    }
}
