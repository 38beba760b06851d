package org.ratebook.office.billing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.tasks.Progress;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Works through a run's chunks on a few threads, each chunk in a transaction of its own. A chunk that another node
 * holds is left until the end and then waited for, so two nodes share the work and neither returns before it is done.
 */
@Component
class RunWorkers {
    private static final Logger LOG = LoggerFactory.getLogger(RunWorkers.class);

    /** Each holds a connection, and the pages need the rest. */
    private static final int MOST_THREADS = 4;

    private final JdbcClient jdbc;
    private final ChunkBiller biller;
    private final TransactionTemplate ownTransaction;

    RunWorkers(JdbcClient jdbc, ChunkBiller biller, PlatformTransactionManager transactions) {
        this.jdbc = jdbc;
        this.biller = biller;
        this.ownTransaction = new TransactionTemplate(transactions);
        ownTransaction.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
    }

    RunResult work(long runId, RunRequest request, boolean preview, Progress progress) {
        Pass pass = new Pass(runId, biller.job(request, runId, preview));
        List<Chunk> chunks = biller.chunks(request);
        ExecutorService threads = Executors.newFixedThreadPool(
                Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
        try {
            List<Future<Optional<RunResult>>> attempts = chunks.stream()
                    .map(chunk -> threads.submit(() -> pass.attempt(chunk, false)))
                    .toList();
            List<Chunk> busy = new ArrayList<>();
            RunResult result = RunResult.of(runId, List.of(), 0);
            for (int i = 0; i < chunks.size(); i++) {
                Optional<RunResult> done = outcome(attempts.get(i));
                if (done.isPresent()) {
                    result = result.plus(done.get());
                    progress.report(i + 1L - busy.size(), chunks.size());
                } else {
                    busy.add(chunks.get(i));
                }
            }
            return busy.stream().map(pass::finish).reduce(result, RunResult::plus);
        } finally {
            threads.shutdownNow();
        }
    }

    private final class Pass {
        private final long runId;
        private final ChunkBiller.Job job;

        Pass(long runId, ChunkBiller.Job job) {
            this.runId = runId;
            this.job = job;
        }

        RunResult finish(Chunk chunk) {
            return attempt(chunk, true).orElseThrow();
        }

        /** Empty when another has the chunk. One that fails is halved until the account at fault stands alone. */
        Optional<RunResult> attempt(Chunk chunk, boolean wait) {
            try {
                return commit(chunk, wait, () -> biller.bill(job, chunk));
            } catch (DataAccessResourceFailureException | TransactionException noDatabase) {
                throw noDatabase;
            } catch (RuntimeException failure) {
                if (!chunk.isOneAccount()) {
                    return chunk.halves().stream().map(this::finish).reduce(RunResult::plus);
                }
                return commit(chunk, true, () -> biller.setAside(job, chunk, reason(chunk, failure)));
            }
        }

        private Optional<RunResult> commit(Chunk chunk, boolean wait, Supplier<ChunkBiller.Done> work) {
            return Objects.requireNonNull(ownTransaction.execute(status -> {
                if (wait) {
                    biller.claim(chunk);
                } else if (!biller.tryClaim(chunk)) {
                    return Optional.empty();
                }
                ChunkBiller.Done done = work.get();
                RunResult result = RunResult.of(runId, done.bills(), done.held().size());
                if (!job.preview() && result.bills() > 0) {
                    jdbc.sql("update bill_run set bills = bills + ?, total = total + ? where id = ?")
                            .params(result.bills(), result.total(), runId)
                            .update();
                }
                return Optional.of(result);
            }));
        }
    }

    private static String reason(Chunk account, RuntimeException failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.getMessage();
        }
        LOG.error("The account with id {} could not be billed", account.first(), failure);
        return "The bill could not be made (" + failure.getClass().getSimpleName()
                + "). Check the reads and inputs; the office's log has the details.";
    }

    private static <T> T outcome(Future<T> attempt) {
        try {
            return attempt.get();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The bill run was stopped. Run it again to finish it.", stopped);
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException(failed.getCause());
        }
    }
}
