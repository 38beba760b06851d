package org.ratebook.office.platform.database;

import static java.util.Objects.requireNonNullElse;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.ratebook.engine.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;

/** An open, migrated database and its pool of connections. */
public final class Database implements AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(Database.class);
    private static final int OLDEST_VERSION = 15;
    private static final int CONNECTIONS = 16;

    private final HikariDataSource pool;
    private final @Nullable EmbeddedServer embedded;

    private Database(DatabaseLocation.Server server, @Nullable EmbeddedServer embedded) {
        this.embedded = embedded;
        this.pool = connect(server);
    }

    /** @throws Refusal if the database cannot be reached, is too old, or belongs to a later Ratebook */
    public static Database open(DatabaseLocation location) {
        return open(location, Database::migrate);
    }

    /** Opens a database in whatever state it is, for a backup or a restore. */
    public static Database openAsIs(DatabaseLocation location) {
        return open(location, database -> {});
    }

    private static Database open(DatabaseLocation location, Consumer<Database> preparation) {
        Database database = location instanceof DatabaseLocation.Folder folder
                ? embedded(folder.path())
                : new Database((DatabaseLocation.Server) location, null);
        try {
            database.checkServer();
            preparation.accept(database);
            return database;
        } catch (RuntimeException failure) {
            database.close();
            throw failure;
        }
    }

    private static Database embedded(Path folder) {
        EmbeddedServer server = EmbeddedServer.use(folder);
        try {
            return new Database(server.location(), server);
        } catch (RuntimeException failure) {
            server.release();
            throw failure;
        }
    }

    private static HikariDataSource connect(DatabaseLocation.Server server) {
        if (!server.jdbcUrl().startsWith("jdbc:postgresql:") || Driver.parseURL(server.jdbcUrl(), null) == null) {
            throw new Refusal(
                    server + " is not the address of a PostgreSQL database.",
                    "Write it like jdbc:postgresql://localhost:5432/ratebook?user=ratebook.");
        }
        var settings = new HikariConfig();
        settings.setPoolName("database");
        settings.setJdbcUrl(server.jdbcUrl());
        settings.setPassword(server.password());
        settings.setMaximumPoolSize(CONNECTIONS);
        settings.setMinimumIdle(1);
        // A machine that loses power closes no connection. Keepalives free its locks in a minute, not two hours.
        settings.setConnectionInitSql(
                "set tcp_keepalives_idle = 30; set tcp_keepalives_interval = 10; set tcp_keepalives_count = 3");
        settings.addDataSourceProperty("tcpKeepAlive", "true");
        settings.addDataSourceProperty("ApplicationName", "ratebook");
        // The detail of an error quotes the row, and rows hold personal data.
        settings.addDataSourceProperty("logServerErrorDetail", "false");
        try {
            return new HikariDataSource(settings);
        } catch (HikariPool.PoolInitializationException failure) {
            throw new Refusal(
                    "Cannot connect to %s: %s"
                            .formatted(
                                    server,
                                    requireNonNullElse(failure.getCause(), failure)
                                            .getMessage()),
                    "Check that the server is running, and the database's name, user and password.");
        }
    }

    private void checkServer() {
        var jdbc = JdbcClient.create(pool);
        requireSupported(
                jdbc.sql("select current_setting('server_version_num')::int / 10000")
                        .query(Integer.class)
                        .single(),
                jdbc.sql("show server_encoding").query(String.class).single());
    }

    static void requireSupported(int version, String encoding) {
        if (version < OLDEST_VERSION) {
            throw new Refusal(
                    "The server runs PostgreSQL " + version + ".", "Use version " + OLDEST_VERSION + " or later.");
        }
        if (!encoding.equals("UTF8")) {
            throw new Refusal(
                    "The database's encoding is " + encoding + ", which cannot hold every customer's name.",
                    "Create the database with ENCODING 'UTF8'.");
        }
    }

    /** Brings the schema up to date. */
    public void migrate() {
        Migrations.apply(pool);
    }

    /**
     * Gives a database that holds no data the schema of exactly one version, dropping a later one.
     *
     * @return false, with nothing done, if this program does not know that version
     */
    public boolean prepareEmpty(String version) {
        return Migrations.prepareEmpty(pool, version);
    }

    public DataSource dataSource() {
        return pool;
    }

    /** Starts an embedded server again if it has died. A failure is logged, since the next call may succeed. */
    public void revive() {
        try {
            if (embedded != null) {
                embedded.revive();
            }
        } catch (IOException | Refusal failure) {
            log.error("The database has stopped, and could not be started again: {}", failure.getMessage());
        }
    }

    /** Also stops an embedded server, unless another process is using it. */
    @Override
    public void close() {
        pool.close();
        if (embedded != null) {
            embedded.release();
        }
    }
}
