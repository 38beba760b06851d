package org.ratebook.office.collections;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.ratebook.engine.Refusal;
import org.ratebook.office.library.Catalog;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionTemplate;

/** Takes the waiting accounts through their days, earliest first, in chunks that commit on their own. */
@Component
class Rounds {

    private static final Logger LOG = LoggerFactory.getLogger(Rounds.class);
    private static final int CHUNK = 1000;

    /** Each holds a connection, and the pages need the rest. */
    private static final int MOST_THREADS = 4;

    private final Watch watch;
    private final DayWork work;
    private final TransactionTemplate transaction;

    Rounds(Watch watch, DayWork work, TransactionTemplate transaction) {
        this.watch = watch;
        this.work = work;
        this.transaction = transaction;
    }

    void through(LocalDate last, Catalog catalog, Counts counts) {
        for (var next = watch.next(last); next.isPresent(); next = watch.next(last)) {
            LocalDate day = next.get().day();
            List<Long> accounts = next.get().accounts();
            List<Runnable> chunks = new ArrayList<>();
            for (int from = 0; from < accounts.size(); from += CHUNK) {
                List<Long> chunk = accounts.subList(from, Math.min(from + CHUNK, accounts.size()));
                chunks.add(() -> attempt(chunk, day, catalog, counts));
            }
            runAll(chunks);
        }
    }

    /** A chunk that fails is halved until the account at fault stands alone. */
    private void attempt(List<Long> accounts, LocalDate day, Catalog catalog, Counts counts) {
        try {
            requireNonNull(transaction.execute(status -> work.close(accounts, day, catalog)))
                    .all()
                    .forEach(counts::add);
        } catch (DataAccessResourceFailureException | TransactionException noDatabase) {
            throw noDatabase;
        } catch (RuntimeException failure) {
            if (accounts.size() == 1) {
                watch.setAside(accounts.get(0), reason(accounts.get(0), failure));
                return;
            }
            attempt(accounts.subList(0, accounts.size() / 2), day, catalog, counts);
            attempt(accounts.subList(accounts.size() / 2, accounts.size()), day, catalog, counts);
        }
    }

    private static String reason(long accountId, RuntimeException failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.getMessage();
        }
        LOG.error("The day could not be closed for the account with id {}", accountId, failure);
        return "The day could not be closed (" + failure.getClass().getSimpleName()
                + "). The office's log has the details.";
    }

    private static void runAll(List<Runnable> chunks) {
        if (chunks.size() == 1) {
            chunks.get(0).run();
            return;
        }
        ExecutorService threads = Executors.newFixedThreadPool(
                Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
        try {
            for (Future<Object> chunk :
                    threads.invokeAll(chunks.stream().map(Executors::callable).toList())) {
                chunk.get();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Close of day was stopped. Run it again to finish it.", stopped);
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException(failed.getCause());
        } finally {
            threads.shutdownNow();
        }
    }
}
