package org.ratebook.office.platform.database;

import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Reaches an embedded database before it is migrated. */
public final class TestDatabase {
    private TestDatabase() {}

    /** Drops whatever an earlier run left, and keeps the server up while the database is opened. */
    public static <T> T emptied(DatabaseLocation.Folder folder, Supplier<T> open) {
        EmbeddedServer server = EmbeddedServer.use(folder.path());
        try {
            var connections = new DriverManagerDataSource(
                    server.location().jdbcUrl(), null, server.location().password());
            JdbcClient.create(connections).sql("""
                    drop schema public cascade;
                    create schema public;
                    alter database postgres set synchronous_commit = off""").update();
            return open.get();
        } finally {
            server.release();
        }
    }
}
