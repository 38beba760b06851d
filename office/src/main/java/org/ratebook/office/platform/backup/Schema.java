package org.ratebook.office.platform.backup;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** The office's tables as the database describes them, so that no new table can be left out of a backup. */
@SuppressWarnings("AssembledSql") // Names and statements come from the database's own catalog.
final class Schema {
    /** Omits sign-ins, job timers and running jobs, which belong to the live nodes, and the migration history. */
    private static final String KEPT_TABLES = """
            select oid from pg_class
            where relkind = 'r' and relnamespace = current_schema()::regnamespace
              and relname not in ('flyway_schema_history', 'scheduled_tasks', 'shared_work', 'shared_chunk',
                                  'spring_session', 'spring_session_attributes')""";

    private final Connection connection;
    private final JdbcClient jdbc;

    Schema(Connection connection) {
        this.connection = connection;
        this.jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    CopyManager copy() throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }

    void execute(String sql) {
        jdbc.sql(sql).update();
    }

    /** The last migration applied; empty where no office has been set up. */
    Optional<String> version() {
        if (jdbc.sql("select to_regclass('flyway_schema_history') is null")
                .query(Boolean.class)
                .single()) {
            return Optional.empty();
        }
        return jdbc.sql("select version from flyway_schema_history where success order by installed_rank desc limit 1")
                .query(String.class)
                .optional();
    }

    List<String> tables() {
        return texts("select relname from pg_class where oid in (" + KEPT_TABLES + ") order by relname");
    }

    /** Generated columns are left out, since they cannot be written and need not be. */
    List<String> columns(String table) {
        return texts("""
                select attname from pg_attribute
                where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = ''
                order by attnum""", quoted(table));
    }

    Optional<String> tableWithRows() {
        return tables().stream()
                .filter(table -> jdbc.sql("select exists (select from " + quoted(table) + ")")
                        .query(Boolean.class)
                        .single())
                .findFirst();
    }

    Map<String, Long> sequences() {
        Map<String, Long> sequences = new TreeMap<>();
        jdbc.sql(
                        "select sequencename, last_value from pg_sequences where schemaname = current_schema() and last_value is not null")
                .query(row -> {
                    sequences.put(row.getString(1), row.getLong(2));
                });
        return sequences;
    }

    void setSequence(String name, long last) {
        jdbc.sql("select setval(?::regclass, ?)")
                .params(quoted(name), last)
                .query()
                .singleValue();
    }

    /**
     * Drops triggers and foreign keys, which would duplicate derived rows and force an order of loading, and returns
     * the statements that restore them. Restoring a key checks every row. The tables' owner may do this; no superuser
     * is needed.
     */
    List<String> loosen() {
        String keys = "from pg_constraint where contype = 'f' and conrelid in (" + KEPT_TABLES + ")";
        String triggers = "from pg_class where oid in (" + KEPT_TABLES + ")";
        List<String> restoring = new ArrayList<>();
        restoring.addAll(texts(
                "select format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) "
                        + keys));
        restoring.addAll(texts("select format('alter table %I enable trigger user', relname) " + triggers));
        texts("select format('alter table %s drop constraint %I', conrelid::regclass, conname) " + keys)
                .forEach(this::execute);
        texts("select format('alter table %I disable trigger user', relname) " + triggers)
                .forEach(this::execute);
        return restoring;
    }

    private List<String> texts(String sql, Object... parameters) {
        return jdbc.sql(sql)
                .params(parameters)
                .query((row, number) -> row.getString(1))
                .list();
    }
}
