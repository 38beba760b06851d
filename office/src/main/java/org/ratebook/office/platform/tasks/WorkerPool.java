package org.ratebook.office.platform.tasks;

import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.springframework.security.concurrent.DelegatingSecurityContextCallable;
import org.springframework.stereotype.Component;

/** The node's threads for bulk work. Jobs that run at once share them, a piece at a time. */
@Component
public class WorkerPool implements AutoCloseable {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    /** Each thread holds a connection, and the rest of the pool is left for pages. */
    private static final int THREADS = Math.min(4, CORES);

    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS, Tasks.daemons("worker-"));

    /** Does every piece, as the acting user, and stops at the first that fails. */
    public <T> void forEach(String title, List<T> pieces, Consumer<T> work, Progress progress) {
        var next = new AtomicInteger();
        var done = new AtomicInteger();
        BooleanSupplier piece = () -> {
            int index = next.getAndIncrement();
            if (index < pieces.size()) {
                work.accept(pieces.get(index));
            }
            return index < pieces.size();
        };
        repeat(title, piece, () -> false, () -> progress.report(done.incrementAndGet(), pieces.size()));
    }

    /**
     * Calls {@code piece} on several threads until it finds nothing to do.
     *
     * @param pagesAreBusy if so, a core is left free for them
     */
    void repeat(String title, BooleanSupplier piece, BooleanSupplier pagesAreBusy, Runnable afterEach) {
        var ended = new ExecutorCompletionService<Boolean>(threads);
        int running = 0;
        try {
            boolean more = true;
            do {
                int wanted = THREADS > 1 && THREADS == CORES && pagesAreBusy.getAsBoolean() ? THREADS - 1 : THREADS;
                for (; more && running < wanted; running++) {
                    var unused = ended.submit(new DelegatingSecurityContextCallable<>(piece::getAsBoolean));
                }
                Future<Boolean> result = ended.take();
                running--;
                more = result.get();
                if (more) {
                    afterEach.run();
                }
            } while (more || running > 0);
        } catch (RejectedExecutionException closed) {
            throw BatchWorkers.stopped(title);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw BatchWorkers.stopped(title);
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        } finally {
            awaitTheRest(ended, running);
        }
    }

    /** Waits briefly for running pieces to commit, so that the caller sees the final state. */
    private static void awaitTheRest(CompletionService<Boolean> ended, int running) {
        try {
            while (running > 0 && ended.poll(10, TimeUnit.SECONDS) != null) {
                running--;
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        threads.shutdown();
    }
}
