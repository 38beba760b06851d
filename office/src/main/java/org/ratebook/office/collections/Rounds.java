package org.ratebook.office.collections;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratebook.office.collections.CloseOfDay.Closing;
import org.ratebook.office.platform.tasks.Chunk;
import org.ratebook.office.platform.tasks.Crew;
import org.ratebook.office.platform.tasks.ExceptionQueue;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.platform.tasks.SharedWork;
import org.ratebook.office.platform.tasks.TaskOutcome;
import org.ratebook.office.standing.AccountExceptions;
import org.ratebook.office.standing.CloseOfDayStep;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Close of day through a date, as work that the nodes share. The leader runs each day's steps, and then all take the
 * waiting accounts through their days, a round for each day, earliest first.
 */
@Component
class Rounds implements SharedWork<LocalDate, Closing> {
    private static final String JOB = "Late charges and notices";
    private static final int ACCOUNTS_A_CHUNK = 1000;

    private final BusinessDays days;
    private final Watch watch;
    private final DayWork dayWork;
    private final ObjectProvider<CloseOfDayStep> steps;
    private final TransactionTemplate transaction;
    private final FaultIsolation isolation;
    private final ExceptionQueue queue;
    private final AccountExceptions exceptions;

    Rounds(
            BusinessDays days,
            Watch watch,
            DayWork dayWork,
            ObjectProvider<CloseOfDayStep> steps,
            TransactionTemplate transaction,
            FaultIsolation isolation,
            ExceptionQueue queue,
            AccountExceptions exceptions) {
        this.days = days;
        this.watch = watch;
        this.dayWork = dayWork;
        this.steps = steps;
        this.transaction = transaction;
        this.isolation = isolation;
        this.queue = queue;
        this.exceptions = exceptions;
    }

    @Override
    public String name() {
        return "close-of-day";
    }

    @Override
    public Class<LocalDate> requestType() {
        return LocalDate.class;
    }

    @Override
    public Class<Closing> tallyType() {
        return Closing.class;
    }

    @Override
    public String title(LocalDate last) {
        return "Close of day";
    }

    @Override
    public Closing lead(LocalDate last, Crew<Closing> crew, Progress progress) {
        days.firstOpen()
                .ifPresent(first -> isolation.run(JOB, last, batch -> {
                    close(first, last, crew, progress);
                    return 0;
                }));
        List<Closing> tallies = Stream.concat(crew.inherited().stream(), crew.tallies().stream())
                .toList();
        Counts counts = new Counts();
        tallies.forEach(tally -> tally.done().forEach(counts::add));
        return new Closing(
                last, tallies.stream().mapToLong(Closing::days).sum(), counts.all(), exceptions.countAccountsAtClose());
    }

    private void close(LocalDate first, LocalDate last, Crew<Closing> crew, Progress progress) {
        List<CloseOfDayStep> all = steps.orderedStream().toList();
        watch.tryAgain();
        if (first.isAfter(last)) {
            // The steps act on things as they stand now, so they are never taken back to an older day.
            if (first.equals(last.plusDays(1))) {
                runSteps(all, last, crew);
            }
            roundsThrough(last, crew);
            return;
        }
        boolean firstEver = days.closedThrough().isEmpty();
        long total = ChronoUnit.DAYS.between(first, last) + 1;
        for (long closed = 0; closed < total; closed++) {
            LocalDate day = first.plusDays(closed);
            roundsThrough(day.minusDays(1), crew);
            days.begin(day);
            runSteps(all, day, crew);
            watch.call(day, firstEver && closed == 0);
            roundsThrough(day, crew);
            transaction.executeWithoutResult(status -> {
                days.close(day);
                crew.note(new Closing(day, 1, Map.of(), 0));
            });
            progress.report(closed + 1, total);
        }
    }

    private void runSteps(List<CloseOfDayStep> all, LocalDate day, Crew<Closing> crew) {
        for (CloseOfDayStep step : all) {
            long done = step.run(day, isolation);
            if (done > 0) {
                crew.note(new Closing(day, 0, Map.of(step.name(), done), 0));
            }
        }
    }

    private void roundsThrough(LocalDate last, Crew<Closing> crew) {
        for (var next = watch.next(last); next.isPresent(); next = watch.next(last)) {
            List<Long> accounts = next.get().accounts();
            List<Chunk> chunks = new ArrayList<>();
            for (int from = 0; from < accounts.size(); from += ACCOUNTS_A_CHUNK) {
                int end = Math.min(from + ACCOUNTS_A_CHUNK, accounts.size());
                chunks.add(new Chunk(accounts.get(from), accounts.get(end - 1) + 1));
            }
            crew.share(next.get().day(), chunks, Progress.NONE);
        }
    }

    @Override
    public Hand<Closing> hand(LocalDate last) {

        return new Hand<>() {
            @Override
            public Closing work(LocalDate day, Chunk chunk) {
                List<Long> accounts = watch.waiting(day, chunk);
                Counts counts = accounts.isEmpty() ? new Counts() : dayWork.close(accounts, day);
                return new Closing(day, 0, counts.all(), 0);
            }

            @Override
            public Closing setAside(Chunk account, String reason) {
                // With the day as its item, an entry is replaced when the account gets further and fails again.
                watch.setAside(account.first())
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
