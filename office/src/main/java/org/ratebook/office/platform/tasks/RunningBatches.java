package org.ratebook.office.platform.tasks;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.CustomTask;
import java.time.Instant;
import java.util.Optional;
import java.util.function.LongPredicate;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * The batch jobs that have begun and not ended. Each has a db-scheduler task that stays due while the job lasts. A
 * server that picks the task reschedules it at once, so that every server sees it in turn.
 */
@Component
class RunningBatches {
    private static final String TASK = "shared-work";

    /** Due at once, whatever a node's clock says. */
    private static final Instant DUE = Instant.EPOCH;

    private static final String RECENT = "asked_at > now() - interval '1 day'";

    private final SqlClient jdbc;
    private final ActingUser user;
    private final SchedulerClient scheduler;

    /** @param taskId the background task that shows it, if a page started it */
    record RunningBatch(
            long id,
            String name,
            String request,
            String who,
            @Nullable Role role,
            @Nullable Long taskId) {}

    RunningBatches(SqlClient jdbc, ActingUser user, DataSource database) {
        this.jdbc = jdbc;
        this.user = user;
        this.scheduler = SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(database), task(id -> true))
                .build();
    }

    /** @param join is given the job's id, and returns whether the job is still running */
    static CustomTask<Void> task(LongPredicate join) {
        return com.github.kagkarlsson.scheduler.task.helper.Tasks.custom(TASK, Void.class)
                .onFailure((ended, execution) -> execution.reschedule(ended, DUE))
                .onDeadExecutionRevive()
                .execute((instance, context) -> join.test(Long.parseLong(instance.getId()))
                        ? (ended, execution) -> execution.reschedule(ended, DUE)
                        : new CompletionHandler.OnCompleteRemove<>());
    }

    /** Registers a job. The same request, left unfinished by a node that died, resumes where it stopped. */
    @Transactional
    RunningBatch register(String name, String request, @Nullable Long taskId) {
        RunningBatch registered = jdbc.one(
                RunningBatch.class, """
                insert into shared_work as w (name, request, who, role, task_id) values (?, ?, ?, ?, ?)
                on conflict (name, request) do update
                set who = excluded.who, role = excluded.role, task_id = coalesce(excluded.task_id, w.task_id),
                    asked_at = now(), takeovers = 0
                returning *""", name, request, user.name(), user.role().orElse(null), taskId);
        scheduler.scheduleIfNotExists(new TaskInstance<Void>(TASK, Long.toString(registered.id())), DUE);
        return registered;
    }

    Optional<RunningBatch> find(long id) {
        return jdbc.find(RunningBatch.class, "select * from shared_work where id = ?", id);
    }

    /**
     * Empty if the job has ended or must not resume by itself: after a day its bills would carry a stale date, and a
     * job that has lost five leaders may be what kills them.
     */
    Optional<RunningBatch> takeOver(long id) {
        return jdbc.find(
                RunningBatch.class,
                "update shared_work set takeovers = takeovers + 1 where id = ? and takeovers < 5 and " + RECENT
                        + " returning *",
                id);
    }

    boolean isRecent(long id) {
        return jdbc.one(Boolean.class, "select exists (select from shared_work where id = ? and " + RECENT + ")", id);
    }

    Optional<Long> shownBy(long taskId) {
        return jdbc.find(Long.class, "select id from shared_work where task_id = ?", taskId);
    }

    /** A task that a server has picked is removed by that server. */
    @Transactional
    void withdraw(long id) {
        // Chunks go first, in the order that a worker locks them.
        jdbc.update("delete from shared_chunk where work_id = ?", id);
        jdbc.update("delete from shared_work where id = ?", id);
        jdbc.update(
                "delete from scheduled_tasks where task_name = ? and task_instance = ? and not picked",
                TASK,
                Long.toString(id));
    }
}
