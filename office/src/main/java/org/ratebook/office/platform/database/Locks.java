package org.ratebook.office.platform.database;

import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.Assert;

/** PostgreSQL advisory locks by name, held until the transaction ends. Take them before locking any account. */
@Component
public record Locks(SqlClient jdbc) {

    public void hold(String name) {
        hold(name, 0);
    }

    /** Locks one thing of a kind. The server has room for only a few thousand at once; lock rows for more. */
    public void hold(String kind, long id) {
        Assert.state(TransactionSynchronizationManager.isActualTransactionActive(), "A lock needs a transaction");
        jdbc.sql("select pg_advisory_xact_lock(hashtextextended(?, ?))")
                .params(kind, id)
                .query()
                .singleRow();
    }
}
