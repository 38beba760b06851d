package org.ratebook.office.platform.tasks;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;

/** What the leader of {@link BatchJob} has at its call: its own threads, and any node that answers the invitation. */
public final class BatchExecution<T> {
    private final PartitionQueue<T> queue;
    private final SingletonSupplier<BatchWorkers<T>> workers;
    private final LeaderLocks.Turn turn;
    private final List<T> inherited;
    private long reported;

    BatchExecution(PartitionQueue<T> queue, Supplier<BatchWorkers<T>> workers, LeaderLocks.Turn turn) {
        this.queue = queue;
        this.workers = SingletonSupplier.of(workers);
        this.turn = turn;
        // What an earlier leader left undone is planned afresh, from things as they now stand.
        queue.withdrawAll();
        this.inherited = queue.tallies();
    }

    /** Returns when every chunk is done, here or on another node. */
    public void distribute(LocalDate day, List<Partition> chunks, Progress progress) {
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
        turn.requireHeld();
        queue.requireWanted();
    }

    /** Keeps the tally of something that the leader did itself. It joins the caller's transaction. */
    public void note(T tally) {
        queue.requireWanted();
        queue.note(tally);
    }

    /** The tallies from before this leader took over; none unless an earlier one died. */
    public List<T> inherited() {
        return inherited;
    }

    /** The tallies since this leader began, from every node. */
    public List<T> results() {
        List<T> all = queue.tallies();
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
