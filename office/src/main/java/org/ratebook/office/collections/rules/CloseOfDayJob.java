package org.ratebook.office.collections.rules;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratebook.office.closeofday.AccountExceptions;
import org.ratebook.office.closeofday.CloseOfDayStep;
import org.ratebook.office.collections.CloseOfDay.Closing;
import org.ratebook.office.collections.sql.ClosedDayStore;
import org.ratebook.office.collections.sql.CollectionsQueue;
import org.ratebook.office.platform.Lists;
import org.ratebook.office.platform.tasks.BatchExecution;
import org.ratebook.office.platform.tasks.BatchJob;
import org.ratebook.office.platform.tasks.Chunk;
import org.ratebook.office.platform.tasks.ExceptionQueue;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.platform.tasks.TaskOutcome;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Close of day through a date, as a batch job that the nodes share. The leader runs each day's steps. Then all nodes
 * process the queued accounts one day at a time, earliest first.
 */
@Component
public record CloseOfDayJob(
        ClosedDayStore days,
        CollectionsQueue collectionsQueue,
        CollectionsStep collectionsStep,
        ObjectProvider<CloseOfDayStep> steps,
        TransactionTemplate transaction,
        FaultIsolation isolation,
        ExceptionQueue queue,
        AccountExceptions exceptions)
        implements BatchJob<LocalDate, Closing> {
    private static final String JOB = "Late charges and notices";
    private static final int ACCOUNTS_PER_CHUNK = 1000;

    @Override
    public String name() {
        return "close-of-day";
    }

    @Override
    public Class<LocalDate> requestType() {
        return LocalDate.class;
    }

    @Override
    public Class<Closing> resultType() {
        return Closing.class;
    }

    @Override
    public String title(LocalDate last) {
        return "Close of day";
    }

    @Override
    public Closing lead(LocalDate last, BatchExecution<Closing> execution, Progress progress) {
        days.firstOpen()
                .ifPresent(first -> isolation.run(JOB, last, batch -> {
                    close(first, last, execution, progress);
                    return 0;
                }));
        List<Closing> results = Stream.concat(execution.inherited().stream(), execution.results().stream())
                .toList();
        CloseOfDayCounts counts = new CloseOfDayCounts();
        results.forEach(result -> result.done().forEach(counts::add));
        return new Closing(
                last, results.stream().mapToLong(Closing::days).sum(), counts.all(), exceptions.countAccountsAtClose());
    }

    private void close(LocalDate first, LocalDate last, BatchExecution<Closing> execution, Progress progress) {
        List<CloseOfDayStep> all = steps.orderedStream().toList();
        collectionsQueue.clearSetAside();
        if (first.isAfter(last)) {
            // The steps act on current state, so they are never run again for a day before the last closed one.
            if (first.equals(last.plusDays(1))) {
                runSteps(all, last, execution);
            }
            closeAccountsThrough(last, execution);
            return;
        }
        boolean firstEver = days.closedThrough().isEmpty();
        long total = ChronoUnit.DAYS.between(first, last) + 1;
        for (long closed = 0; closed < total; closed++) {
            LocalDate day = first.plusDays(closed);
            closeAccountsThrough(day.minusDays(1), execution);
            days.begin(day);
            runSteps(all, day, execution);
            collectionsQueue.enqueue(day, firstEver && closed == 0);
            closeAccountsThrough(day, execution);
            transaction.executeWithoutResult(status -> {
                days.close(day);
                execution.note(new Closing(day, 1, Map.of(), 0));
            });
            progress.report(closed + 1, total);
        }
    }

    private void runSteps(List<CloseOfDayStep> all, LocalDate day, BatchExecution<Closing> execution) {
        for (CloseOfDayStep step : all) {
            long done = step.run(day, isolation);
            if (done > 0) {
                execution.note(new Closing(day, 0, Map.of(step.name(), done), 0));
            }
        }
    }

    private void closeAccountsThrough(LocalDate last, BatchExecution<Closing> execution) {
        for (var next = collectionsQueue.next(last); next.isPresent(); next = collectionsQueue.next(last)) {
            List<Chunk> chunks = Lists.split(next.get().accounts(), ACCOUNTS_PER_CHUNK).stream()
                    .map(ids -> new Chunk(ids.get(0), ids.get(ids.size() - 1) + 1))
                    .toList();
            execution.distribute(next.get().day(), chunks, Progress.NONE);
        }
    }

    @Override
    public Worker<Closing> worker(LocalDate last) {
        return new Worker<>() {
            @Override
            public Closing work(LocalDate day, Chunk chunk) {
                List<Long> accounts = collectionsQueue.waiting(day, chunk);
                CloseOfDayCounts counts =
                        accounts.isEmpty() ? new CloseOfDayCounts() : collectionsStep.close(accounts, day);
                return new Closing(day, 0, counts.all(), 0);
            }

            @Override
            public Closing setAside(Chunk account, String reason) {
                // With the day as its item, an entry is replaced when the account gets further and fails again.
                collectionsQueue
                        .setAside(account.first())
                        .ifPresent(day -> queue.add(account.first(), JOB, day.toString(), day, reason));
                return new Closing(last, 0, Map.of(), 1);
            }
        };
    }

    @Override
    public TaskOutcome conclude(LocalDate last, Closing total) {
        return new TaskOutcome(total.describe(), "/close-of-day");
    }
}
