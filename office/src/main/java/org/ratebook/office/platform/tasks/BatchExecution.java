package org.ratebook.office.platform.tasks;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;

/** One run of a {@link BatchJob}, through which its leader distributes chunks to its own threads and other nodes. */
public final class BatchExecution<T> {
    private final ChunkQueue<T> queue;
    private final SingletonSupplier<BatchWorkers<T>> workers;
    private final LeaderLocks.Leadership leadership;
    private final List<T> inherited;
    private long reported;

    BatchExecution(ChunkQueue<T> queue, Supplier<BatchWorkers<T>> workers, LeaderLocks.Leadership leadership) {
        this.queue = queue;
        this.workers = SingletonSupplier.of(workers);
        this.leadership = leadership;
        // Chunks that an earlier leader left undone are dropped, and planned again from the current data.
        queue.withdrawAll();
        this.inherited = queue.results();
    }

    /** Returns when every chunk is done, here or on another node. */
    public void distribute(LocalDate day, List<Chunk> chunks, Progress progress) {
        if (chunks.isEmpty()) {
            return;
        }
        BatchWorkers<T> own = workers.obtain();
        queue.requireWanted();
        queue.add(day, chunks);
        reported = 0;
        long open = chunks.size();
        while (open > 0) {
            own.takeFreeChunks(open, () -> report(chunks.size(), progress));
            open = report(chunks.size(), progress);
            if (open > 0) {
                own.takeOne(true);
            }
        }
        leadership.requireHeld();
        queue.requireWanted();
    }

    /** Records the result of work that the leader did itself, in the caller's transaction. */
    public void note(T result) {
        queue.requireWanted();
        queue.note(result);
    }

    /** The results from before this leader took over; none unless an earlier leader died. */
    public List<T> inherited() {
        return inherited;
    }

    /** The results since this leader began, from every node. */
    public List<T> results() {
        List<T> all = queue.results();
        return all.subList(inherited.size(), all.size());
    }

    /** Returns how many chunks are open. */
    private synchronized long report(long planned, Progress progress) {
        long open = queue.open();
        while (reported < planned - open) {
            progress.report(++reported, planned);
        }
        return open;
    }
}
