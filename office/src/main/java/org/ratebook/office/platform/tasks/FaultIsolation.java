package org.ratebook.office.platform.tasks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.Lists;
import org.ratebook.office.platform.database.Outages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Keeps one account's failure from stopping the rest. Work is done in sets, each all or nothing. A set that fails is
 * halved until the account at fault stands alone, and that one goes to the {@link ExceptionQueue}. An outage or a
 * shutdown is no account's fault, and stops the work.
 */
@Component
public class FaultIsolation {
    private static final Logger log = LoggerFactory.getLogger(FaultIsolation.class);
    private static final int MOST_DEADLOCKS_IN_A_ROW = 10;
    private static final int READ_AT_ONCE = 2_000;

    /** A payment at the counter waits while its account is locked. */
    private static final int LOCKED_AT_ONCE = 500;

    private final TransactionTemplate transaction;
    private final ExceptionQueue exceptions;
    private final ConfigurableApplicationContext office;

    FaultIsolation(
            PlatformTransactionManager manager, ExceptionQueue exceptions, ConfigurableApplicationContext office) {
        this.transaction = new TransactionTemplate(manager);
        this.transaction.setPropagationBehavior(TransactionDefinition.PROPAGATION_NESTED);
        this.exceptions = exceptions;
        this.office = office;
    }

    /** Runs a job for a day, and then clears those of its entries through that day that have not failed again. */
    public long run(String job, LocalDate day, ToLongFunction<Batch> work) {
        var batch = new Batch(job, day);
        long done = work.applyAsLong(batch);
        batch.queued.forEach(exceptions::clear);
        return done;
    }

    /**
     * Does a set in a transaction of its own, or under a savepoint in the caller's.
     *
     * @param setAside is given each item that fails on its own, with the reason
     */
    public <T> void apply(
            String job,
            List<T> set,
            ToLongFunction<T> account,
            Consumer<List<T>> work,
            BiConsumer<T, String> setAside) {
        attempt(job, () -> work.accept(set)).ifPresent(failure -> {
            if (set.size() == 1) {
                setAside.accept(set.get(0), reason(job, account.applyAsLong(set.get(0)), failure));
            } else {
                Lists.split(set, (set.size() + 1) / 2).forEach(half -> apply(job, half, account, work, setAside));
            }
        });
    }

    /** Gives the failure that undid the work, if an account is to blame for it. Any other is thrown. */
    Optional<RuntimeException> attempt(String job, Runnable work) {
        // Under a savepoint the caller keeps its locks, and would meet the same deadlock again.
        boolean retries = !TransactionSynchronizationManager.isActualTransactionActive();
        for (int deadlocks = 1; ; deadlocks++) {
            try {
                transaction.executeWithoutResult(status -> work.run());
                return Optional.empty();
            } catch (RuntimeException failure) {
                requireRunning(job);
                if (!Tasks.isInterruption(failure)) {
                    return Optional.of(failure);
                }
                if (!retries || !Outages.isDeadlock(failure) || deadlocks == MOST_DEADLOCKS_IN_A_ROW) {
                    throw failure;
                }
            }
        }
    }

    void requireRunning(String job) {
        if (office.isClosed() || Thread.currentThread().isInterrupted()) {
            throw BatchWorkers.stopped(job);
        }
    }

    static String reason(String job, long accountId, RuntimeException failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.getMessage();
        }
        log.error("{} failed for the account with id {}", job, accountId, failure);
        return "A fault stopped the work on this account (" + failure.getClass().getSimpleName()
                + "). The office's log has the details.";
    }

    /** One job's work on one day. Whatever fails is queued under the job's name. */
    public final class Batch {
        private final String job;
        private final LocalDate day;
        private final List<ExceptionQueue.Entry> queued;

        private Batch(String job, LocalDate day) {
            this.job = job;
            this.day = day;
            this.queued = exceptions.due(job, day);
        }

        /** What failed earlier. The job must try all of it again, or find that it is no longer due. */
        public List<ExceptionQueue.Entry> queued() {
            return queued;
        }

        public long[] queuedAccounts() {
            return queued.stream().mapToLong(ExceptionQueue.Entry::accountId).toArray();
        }

        /** Reads many items in large sets, locking no account, and concatenates the results. */
        public <T, R> List<R> scan(List<T> items, ToLongFunction<T> account, Function<List<T>, List<R>> work) {
            return inSets(items, READ_AT_ONCE, account, work).stream()
                    .flatMap(List::stream)
                    .toList();
        }

        /** Changes accounts a set at a time, and adds up what the sets counted. */
        public long inSets(List<Long> accountIds, Function<List<Long>, Integer> work) {
            return inSets(accountIds, LOCKED_AT_ONCE, id -> id, work).stream()
                    .mapToLong(count -> count)
                    .sum();
        }

        /** Processes each item in its own transaction, and counts those for which the work returns true. */
        public <T> long each(List<T> items, ToLongFunction<T> account, Predicate<T> work) {
            return Collections.frequency(inSets(items, 1, account, one -> work.test(one.get(0))), true);
        }

        private <T, R> List<R> inSets(List<T> items, int size, ToLongFunction<T> account, Function<List<T>, R> work) {
            List<R> results = new ArrayList<>();
            for (List<T> set : Lists.split(items, size)) {
                apply(
                        job,
                        set,
                        account,
                        some -> afterCommit(work.apply(some), results::add),
                        (item, reason) -> exceptions.add(account.applyAsLong(item), job, "", day, reason));
            }
            return results;
        }
    }

    /** A listener may still fail the transaction after the work has returned. */
    private static <R> void afterCommit(R result, Consumer<R> keep) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                keep.accept(result);
            }
        });
    }
}
