package org.ratebook.office.platform.tasks;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import java.time.Duration;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.stereotype.Service;

/**
 * A server's db-scheduler, through which the nodes on one database share every {@link RecurringJob} and discover each
 * running {@link BatchJob}.
 */
@Service
public class RecurringJobs implements AutoCloseable {
    private final Scheduler scheduler;

    RecurringJobs(DataSource database, List<RecurringJob> jobs, BatchRunner batches) {
        this.scheduler = Scheduler.create(database, RunningBatches.task(batches::join))
                .startTasks(jobs.stream().map(RecurringJobs::task).toList())
                .threads(3)
                .pollingInterval(Duration.ofSeconds(1))
                .heartbeatInterval(Duration.ofSeconds(5))
                .shutdownMaxWait(Duration.ofSeconds(5))
                .build();
    }

    private static RecurringTask<Void> task(RecurringJob job) {
        return com.github.kagkarlsson.scheduler.task.helper.Tasks.recurring(job.name(), FixedDelay.of(job.every()))
                .execute((instance, context) -> job.run());
    }

    public void start() {
        scheduler.start();
    }

    @Override
    public void close() {
        scheduler.stop();
    }
}
