package org.ratebook.office.testing;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Assertions;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.transaction.support.TransactionTemplate;

/** Sets a rival against the transaction of the calling thread, in an order that PostgreSQL's own lock table confirms. */
public final class Contention {
    private Contention() {}

    /**
     * Starts the rival, and returns once it waits for a lock that the caller holds. If the caller then closes a cycle,
     * the caller is the one that loses.
     */
    public static CompletableFuture<Void> blockedByMe(Runnable rival) {
        SqlClient jdbc = TestOffice.get().get(SqlClient.class);
        jdbc.sql("set local deadlock_timeout = '1ms'").update();
        int me = jdbc.sql("select pg_backend_pid()").query(Integer.class).single();
        var running = CompletableFuture.runAsync(rival, work -> new Thread(work).start());
        var blocked = jdbc.sql(
                        "select exists (select from pg_locks where not granted and ? = any(pg_blocking_pids(pid)))")
                .param(me);
        Assertions.assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
            while (!blocked.query(Boolean.class).single()) {
                Assertions.assertFalse(running.isDone() || Thread.interrupted(), "The rival never had to wait");
            }
        });
        return running;
    }

    /** Has PostgreSQL abort the caller's statement as the victim of a real deadlock. */
    public static void loseADeadlock() {
        SqlClient jdbc = TestOffice.get().get(SqlClient.class);
        long mine = jdbc.sql("select txid_current() * 1000000 + (random() * 400000)::int * 2")
                .query(Long.class)
                .single();
        lock(jdbc, mine);
        var unused = blockedByMe(() -> TestOffice.get()
                .get(TransactionTemplate.class)
                .executeWithoutResult(status -> {
                    jdbc.sql("set local deadlock_timeout = '1h'").update();
                    lock(jdbc, mine + 1);
                    lock(jdbc, mine);
                }));
        lock(jdbc, mine + 1);
        throw new AssertionError("There was no deadlock");
    }

    private static void lock(SqlClient jdbc, long key) {
        jdbc.sql("select pg_advisory_xact_lock(?)").param(key).query().singleRow();
    }
}
