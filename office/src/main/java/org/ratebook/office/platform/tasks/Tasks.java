package org.ratebook.office.platform.tasks;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.database.CommitsAsItGoes;
import org.ratebook.office.platform.database.Outages;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.security.concurrent.DelegatingSecurityContextRunnable;
import org.springframework.stereotype.Service;

/**
 * Runs long work in the background, as the user who started it. Its progress is kept in the database, so any node can
 * show it. Only {@link BatchJob} is resumed after a crash: other work must be safe for its user to start again.
 */
@Service
public class Tasks implements AutoCloseable {
    /** The qualifier of an {@link Executor} bean that takes the place of the background threads. */
    public static final String EXECUTOR = "backgroundTasks";

    private static final Logger log = LoggerFactory.getLogger(Tasks.class);
    private static final int AT_ONCE = 3;
    private static final String SELECT = """
            select id, title, who, started_at, done, total, messages, href,
                   case when state = 'running' and alive_at < now() - interval '1 minute'
                        then 'interrupted' else state end as state
            from background_task
            """;

    private record Reached(long done, long total) {}

    private final SqlClient jdbc;
    private final ActingUser user;
    private final OfficeClock clock;
    private final Map<Long, Reached> running = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE, daemons("task-"));
    private final ScheduledExecutorService reporter = Executors.newSingleThreadScheduledExecutor(daemons("progress-"));
    private final ScheduledFuture<?> reporting;
    private final Executor executor;

    Tasks(SqlClient jdbc, ActingUser user, OfficeClock clock, @Qualifier(EXECUTOR) Optional<Executor> executor) {
        this.jdbc = jdbc;
        this.user = user;
        this.clock = clock;
        this.executor = executor.orElse(threads);
        // From a thread of its own, so that progress shows while the work's transaction is still open.
        this.reporting = reporter.scheduleWithFixedDelay(this::saveProgress, 500, 500, TimeUnit.MILLISECONDS);
    }

    /** Returns the task's id at once. */
    @CommitsAsItGoes
    public long start(String title, Function<Progress, TaskOutcome> work) {
        return launch(title, (id, progress) -> done(id, work.apply(progress)));
    }

    /** For work that reports its own completion through {@link #done}. */
    long launch(String title, BiConsumer<Long, Progress> work) {
        long id = jdbc.one(
                Long.class,
                "insert into background_task (title, who, started_at) values (?, ?, ?) returning id",
                title,
                user.name(),
                clock.now());
        running.put(id, new Reached(0, 0));
        executor.execute(new DelegatingSecurityContextRunnable(() -> {
            try {
                showing(id, progress -> {
                    work.accept(id, progress);
                    return id;
                });
            } catch (RuntimeException failure) {
                log("Task " + id, failure);
            }
        }));
        return id;
    }

    public Task get(long id) {
        return jdbc.find(Task.class, SELECT + "where id = ?", id).orElseThrow(() -> new NotFound("Task " + id));
    }

    Paged<Task> list(Paging paging) {
        return paging.fetch(jdbc.sql(SELECT + "order by id desc limit :limit offset :offset"), Task.class);
    }

    /** Runs work on this thread, reporting its progress and any failure to the task, if there is one. */
    <T> T showing(@Nullable Long id, Function<Progress, T> work) {
        if (id == null) {
            return work.apply(Progress.NONE);
        }
        running.put(id, new Reached(0, 0));
        try {
            return work.apply((done, total) -> running.replace(id, new Reached(done, total)));
        } catch (Refusal refusal) {
            refused(id, refusal);
            throw refusal;
        } catch (RuntimeException fault) {
            if (!isInterruption(fault)) {
                finish(
                        id,
                        Task.State.FAILED,
                        Stream.of("A fault stopped this task. The server's log has the details."),
                        null);
            }
            throw fault;
        } finally {
            running.remove(id);
        }
    }

    void refused(long id, Refusal refusal) {
        finish(id, Task.State.FAILED, refusal.problems().stream().map(Problem::toString), null);
    }

    void done(@Nullable Long id, TaskOutcome outcome) {
        if (id != null) {
            finish(id, Task.State.DONE, Stream.of(outcome.message()), outcome.href());
        }
    }

    /** Whether work was cut off by a shutdown or an outage, and could be resumed. */
    static boolean isInterruption(RuntimeException failure) {
        return failure instanceof CancellationException || Outages.caused(failure);
    }

    static void log(String work, RuntimeException failure) {
        if (isInterruption(failure)) {
            log.warn("{} was interrupted: {}", work, Outages.reason(failure).orElse("the office is closing"));
        } else if (!(failure instanceof Refusal)) {
            log.error("{} failed", work, failure);
        }
    }

    private void finish(long id, Task.State state, Stream<String> messages, @Nullable String href) {
        jdbc.update(
                "update background_task set state = ?, messages = ?, href = ? where id = ?",
                state,
                messages.toArray(String[]::new),
                href,
                id);
    }

    void saveProgress() {
        try {
            running.forEach((id, reached) -> jdbc.update(
                    "update background_task set done = ?, total = ?, alive_at = now() where id = ?",
                    reached.done(),
                    reached.total(),
                    id));
        } catch (DataAccessException unreachable) {
            log.warn("Could not save the progress of tasks: {}", unreachable.getMessage());
        }
    }

    static ThreadFactory daemons(String prefix) {
        var factory = new CustomizableThreadFactory(prefix);
        factory.setDaemon(true);
        return factory;
    }

    @Override
    public void close() {
        reporting.cancel(false);
        reporter.shutdown();
        threads.shutdownNow();
    }
}
