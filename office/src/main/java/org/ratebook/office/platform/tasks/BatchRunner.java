package org.ratebook.office.platform.tasks;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.RunningBatches.Invitation;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.context.WebApplicationContext;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs {@link BatchJob}. The process that is asked leads it, and needs no other. Every server on the database lends a
 * hand, and one of them takes the lead if the leader dies, is shut down or loses the database. Work that a person stops,
 * on its page or by ending its command, stays stopped.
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

    /** The ids of the work that this node is leading or helping with. */
    private final Set<Long> inHand = ConcurrentHashMap.newKeySet();

    /** The ids of the work that this process was asked for and has not seen to its end. */
    private final Set<Long> asked = ConcurrentHashMap.newKeySet();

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

    /** Waits for its turn, and returns the total of all nodes. It commits as it goes: call it outside a transaction. */
    public <R, T> T run(BatchJob<R, T> work, R request, Progress progress) {
        return run(work, request, progress, null);
    }

    /** Runs it as a background task, and returns the task's id at once. */
    public <R, T> long start(BatchJob<R, T> work, R request) {
        return tasks.launch(work.title(request), (taskId, progress) -> run(work, request, Progress.NONE, taskId));
    }

    /** Whether a task shows work that has not ended. */
    boolean canStop(long taskId) {
        return runningBatches.shownBy(taskId).isPresent();
    }

    /** Stops a task's work on every node, once the chunks under way are done. */
    void stop(long taskId) {
        runningBatches.shownBy(taskId).ifPresent(workId -> {
            runningBatches.withdraw(workId);
            tasks.refused(taskId, PartitionQueue.withdrawn());
        });
    }

    /** A server that is shut down leaves its work to the others, but a command was ended on purpose. */
    @Override
    public void close() {
        if (!(office instanceof WebApplicationContext)) {
            asked.forEach(runningBatches::withdraw);
        }
    }

    /** Joins the work on another thread, unless this node is at it already. False if the work has ended. */
    boolean answer(long workId) {
        Optional<Invitation> invitation = runningBatches.find(workId);
        if (invitation.isPresent() && inHand.add(workId)) {
            Runnable joining = () -> {
                try {
                    join(kindOf(invitation.get()), invitation.get());
                } catch (RuntimeException failure) {
                    Tasks.log(invitation.get().name(), failure);
                } finally {
                    inHand.remove(workId);
                }
            };
            Tasks.daemons("helper-").newThread(joining).start();
        }
        return invitation.isPresent();
    }

    private <R, T> T run(BatchJob<R, T> work, R request, Progress progress, @Nullable Long taskId) {
        try (LeaderLocks.Turn turn = leaderLocks.await(work.title(request))) {
            Invitation invitation = runningBatches.send(work.name(), json.writeValueAsString(request), taskId);
            inHand.add(invitation.id());
            asked.add(invitation.id());
            try {
                return lead(work, request, invitation, turn, progress);
            } finally {
                inHand.remove(invitation.id());
                if (!office.isClosed()) {
                    asked.remove(invitation.id());
                }
            }
        }
    }

    private BatchJob<?, ?> kindOf(Invitation invitation) {
        return kinds.stream()
                .filter(kind -> kind.name().equals(invitation.name()))
                .findFirst()
                .orElseThrow();
    }

    private <R, T> void join(BatchJob<R, T> work, Invitation invitation) {
        R request = json.readValue(invitation.request(), work.requestType());
        user.actFor(
                invitation.who(),
                invitation.role(),
                () -> leaderLocks
                        .ifFree(work.title(request))
                        .ifPresentOrElse(
                                turn -> takeOver(work, request, invitation.id(), turn),
                                () -> help(work, request, invitation.id())));
    }

    private <R, T> void help(BatchJob<R, T> work, R request, long workId) {
        long open = queue(work, workId).open();
        if (open > 0 && runningBatches.isRecent(workId)) {
            workers(work, request, workId).takeFreeChunks(open, () -> {});
        }
    }

    private <R, T> void takeOver(BatchJob<R, T> work, R request, long workId, LeaderLocks.Turn turn) {
        try (turn) {
            runningBatches
                    .takeOver(workId)
                    .ifPresentOrElse(
                            invitation -> lead(work, request, invitation, turn, Progress.NONE),
                            () -> runningBatches.withdraw(workId));
        }
    }

    private <R, T> T lead(
            BatchJob<R, T> work, R request, Invitation invitation, LeaderLocks.Turn turn, Progress caller) {
        long id = invitation.id();
        return tasks.showing(invitation.taskId(), shown -> {
            try {
                var execution = new BatchExecution<>(queue(work, id), () -> workers(work, request, id), turn);
                T total = work.lead(request, execution, (done, all) -> {
                    caller.report(done, all);
                    shown.report(done, all);
                });
                turn.requireHeld();
                return requireNonNull(transaction.execute(status -> {
                    tasks.done(invitation.taskId(), work.conclude(request, total));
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

    private <T> PartitionQueue<T> queue(BatchJob<?, T> work, long workId) {
        return new PartitionQueue<>(jdbc, json, workId, work.resultType());
    }
}
