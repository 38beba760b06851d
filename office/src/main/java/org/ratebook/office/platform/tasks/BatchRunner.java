package org.ratebook.office.platform.tasks;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.RunningBatches.RunningBatch;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.context.WebApplicationContext;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs a {@link BatchJob}. The process that starts a job leads it, and can finish it alone. Every server on the
 * database helps, and one takes over if the leader dies, is shut down or loses the database. A job that a person stops,
 * on its page or by ending its command, is not resumed.
 */
@Service
public class BatchRunner implements AutoCloseable {
    private final SqlClient jdbc;
    private final JsonMapper json;
    private final TransactionTemplate transaction;
    private final RunningBatches runningBatches;
    private final Tasks tasks;
    private final ActingUser user;
    private final ObjectProvider<BatchJob<?, ?>> kinds;
    private final ConfigurableApplicationContext office;
    private final LeaderLocks leaderLocks;
    private final WorkerPool pool;
    private final FaultIsolation isolation;

    /** The ids of the jobs that this node is leading or helping with. */
    private final Set<Long> active = ConcurrentHashMap.newKeySet();

    /** The ids of the unfinished jobs that this process started. */
    private final Set<Long> started = ConcurrentHashMap.newKeySet();

    BatchRunner(
            DataSource database,
            SqlClient jdbc,
            JsonMapper json,
            TransactionTemplate transaction,
            RunningBatches runningBatches,
            Tasks tasks,
            ActingUser user,
            ObjectProvider<BatchJob<?, ?>> kinds,
            ConfigurableApplicationContext office,
            WorkerPool pool,
            FaultIsolation isolation) {
        this.jdbc = jdbc;
        this.json = json;
        this.transaction = transaction;
        this.runningBatches = runningBatches;
        this.tasks = tasks;
        this.user = user;
        this.kinds = kinds;
        this.office = office;
        this.leaderLocks = new LeaderLocks(database);
        this.pool = pool;
        this.isolation = isolation;
    }

    /** Waits for any job of the same title, and returns the total of all nodes. Call it outside a transaction. */
    public <R, T> T run(BatchJob<R, T> work, R request, Progress progress) {
        return run(work, request, progress, null);
    }

    /** Runs it as a background task, and returns the task's id at once. */
    public <R, T> long start(BatchJob<R, T> work, R request) {
        return tasks.launch(work.title(request), (taskId, progress) -> run(work, request, Progress.NONE, taskId));
    }

    /** Whether a background task belongs to a job that is still running. */
    boolean canStop(long taskId) {
        return runningBatches.shownBy(taskId).isPresent();
    }

    /** Stops a task's work on every node, once the chunks under way are done. */
    void stop(long taskId) {
        runningBatches.shownBy(taskId).ifPresent(workId -> {
            runningBatches.withdraw(workId);
            tasks.refused(taskId, ChunkQueue.withdrawn());
        });
    }

    /** A server that shuts down leaves its jobs to other nodes. A command was ended on purpose, so its jobs stop. */
    @Override
    public void close() {
        if (!(office instanceof WebApplicationContext)) {
            started.forEach(runningBatches::withdraw);
        }
    }

    /** Joins a job on another thread, unless this node is already working on it. False if the job has ended. */
    boolean join(long workId) {
        Optional<RunningBatch> batch = runningBatches.find(workId);
        if (batch.isPresent() && active.add(workId)) {
            Runnable joining = () -> {
                try {
                    join(kindOf(batch.get()), batch.get());
                } catch (RuntimeException failure) {
                    Tasks.log(batch.get().name(), failure);
                } finally {
                    active.remove(workId);
                }
            };
            Tasks.daemons("helper-").newThread(joining).start();
        }
        return batch.isPresent();
    }

    private <R, T> T run(BatchJob<R, T> work, R request, Progress progress, @Nullable Long taskId) {
        try (LeaderLocks.Leadership leadership = leaderLocks.await(work.title(request))) {
            RunningBatch batch = runningBatches.register(work.name(), json.writeValueAsString(request), taskId);
            active.add(batch.id());
            started.add(batch.id());
            try {
                return lead(work, request, batch, leadership, progress);
            } finally {
                active.remove(batch.id());
                if (!office.isClosed()) {
                    started.remove(batch.id());
                }
            }
        }
    }

    private BatchJob<?, ?> kindOf(RunningBatch batch) {
        return kinds.stream()
                .filter(kind -> kind.name().equals(batch.name()))
                .findFirst()
                .orElseThrow();
    }

    private <R, T> void join(BatchJob<R, T> work, RunningBatch batch) {
        R request = json.readValue(batch.request(), work.requestType());
        user.actFor(
                batch.who(),
                batch.role(),
                () -> leaderLocks
                        .ifFree(work.title(request))
                        .ifPresentOrElse(
                                leadership -> takeOver(work, request, batch.id(), leadership),
                                () -> help(work, request, batch.id())));
    }

    private <R, T> void help(BatchJob<R, T> work, R request, long workId) {
        long open = queue(work, workId).open();
        if (open > 0 && runningBatches.isRecent(workId)) {
            workers(work, request, workId).takeFreeChunks(open, () -> {});
        }
    }

    private <R, T> void takeOver(BatchJob<R, T> work, R request, long workId, LeaderLocks.Leadership leadership) {
        try (leadership) {
            runningBatches
                    .takeOver(workId)
                    .ifPresentOrElse(
                            batch -> lead(work, request, batch, leadership, Progress.NONE),
                            () -> runningBatches.withdraw(workId));
        }
    }

    private <R, T> T lead(
            BatchJob<R, T> work, R request, RunningBatch batch, LeaderLocks.Leadership leadership, Progress caller) {
        long id = batch.id();
        return tasks.showing(batch.taskId(), shown -> {
            try {
                var execution = new BatchExecution<>(queue(work, id), () -> workers(work, request, id), leadership);
                T total = work.lead(request, execution, (done, all) -> {
                    caller.report(done, all);
                    shown.report(done, all);
                });
                leadership.requireHeld();
                return requireNonNull(transaction.execute(status -> {
                    tasks.done(batch.taskId(), work.conclude(request, total));
                    runningBatches.withdraw(id);
                    return total;
                }));
            } catch (RuntimeException failure) {
                if (office.isClosed()) {
                    throw BatchWorkers.stopped(work.title(request));
                }
                if (!Tasks.isInterruption(failure)) {
                    // Another leader would fail in the same way.
                    runningBatches.withdraw(id);
                }
                throw failure;
            }
        });
    }

    private <R, T> BatchWorkers<T> workers(BatchJob<R, T> work, R request, long workId) {
        return new BatchWorkers<>(work.title(request), queue(work, workId), work.worker(request), pool, isolation);
    }

    private <T> ChunkQueue<T> queue(BatchJob<?, T> work, long workId) {
        return new ChunkQueue<>(jdbc, json, workId, work.resultType());
    }
}
