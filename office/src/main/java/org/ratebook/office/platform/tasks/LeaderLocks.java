package org.ratebook.office.platform.tasks;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import javax.sql.DataSource;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.support.JdbcUtils;

/**
 * Elects the leader of each kind of job. The lock is held on its own connection, so it is released exactly when its
 * holder dies. A node's own threads wait in memory first, so that they hold no connection meanwhile.
 */
final class LeaderLocks {
    private final DataSource database;
    private final Map<String, Semaphore> queues = new ConcurrentHashMap<>();

    LeaderLocks(DataSource database) {
        this.database = database;
    }

    Leadership await(String title) {
        try {
            queue(title).acquire();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw BatchWorkers.stopped(title);
        }
        return lock(title, "select true from pg_advisory_xact_lock(hashtextextended(?, 0))")
                .orElseThrow();
    }

    Optional<Leadership> ifFree(String title) {
        return queue(title).tryAcquire()
                ? lock(title, "select pg_try_advisory_xact_lock(hashtextextended(?, 0))")
                : Optional.empty();
    }

    private Semaphore queue(String title) {
        return queues.computeIfAbsent(title, first -> new Semaphore(1, true));
    }

    private Optional<Leadership> lock(String title, String sql) {
        Connection connection = null;
        boolean held = false;
        try {
            connection = database.getConnection();
            connection.setAutoCommit(false);
            var jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
            jdbc.sql("set local idle_in_transaction_session_timeout = 0").update();
            held = jdbc.sql(sql).param(title).query(Boolean.class).single();
            return held ? Optional.of(new Leadership(connection, jdbc, queue(title))) : Optional.empty();
        } catch (SQLException failure) {
            throw new DataAccessResourceFailureException(title + " could not take its turn", failure);
        } finally {
            if (!held) {
                JdbcUtils.closeConnection(connection);
                queue(title).release();
            }
        }
    }

    record Leadership(Connection connection, JdbcClient jdbc, Semaphore queue) implements AutoCloseable {
        /** Fails if the database has restarted since, for then another node may be leading. */
        void requireHeld() {
            jdbc.sql("select 1").query(Integer.class).single();
        }

        /** The pool rolls the transaction back, which frees the lock. */
        @Override
        public void close() {
            JdbcUtils.closeConnection(connection);
            queue.release();
        }
    }
}
