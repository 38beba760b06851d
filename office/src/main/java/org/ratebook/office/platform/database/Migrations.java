package org.ratebook.office.platform.database;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.Secrets;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Brings the schema up to date. Flyway takes longer to start than most commands take to run, so a digest of the
 * migrations is left on its history table, and it is skipped while that matches.
 */
final class Migrations {
    private static final String FOLDER = "db/migration";

    private Migrations() {}

    @SuppressWarnings("AssembledSql") // COMMENT takes no parameters, and the digest is hexadecimal.
    static void apply(DataSource database) {
        var jdbc = JdbcClient.create(database);
        String digest = digest();
        Optional<String> applied = jdbc.sql("select obj_description(to_regclass('flyway_schema_history'), 'pg_class')")
                .query(String.class)
                .optional();
        if (applied.equals(Optional.of(digest))) {
            return;
        }
        migrate(flyway(database).load());
        // Under a lock, because two sessions that write one comment at once make PostgreSQL fail one of them.
        jdbc.sql("""
                do $$ begin
                    lock table flyway_schema_history in share update exclusive mode;
                    comment on table flyway_schema_history is '%s';
                end $$""".formatted(digest)).update();
    }

    static boolean prepareEmpty(DataSource database, String version) {
        Flyway flyway = flyway(database).target(version).cleanDisabled(false).load();
        MigrationVersion wanted = MigrationVersion.fromVersion(version);
        MigrationInfoService known = flyway(database).load().info();
        if (Stream.of(known.all())
                .noneMatch(script -> script.getState().isResolved() && wanted.equals(script.getVersion()))) {
            return false;
        }
        if (known.current() != null && known.current().getVersion().compareTo(wanted) > 0) {
            flyway.clean();
        }
        migrate(flyway);
        return true;
    }

    private static FluentConfiguration flyway(DataSource database) {
        return Flyway.configure()
                .dataSource(database)
                .locations("classpath:" + FOLDER)
                .placeholderReplacement(false)
                // By default Flyway would let an older program run on a newer schema.
                .ignoreMigrationPatterns(new String[0]);
    }

    private static void migrate(Flyway flyway) {
        try {
            flyway.migrate();
        } catch (FlywayValidateException mismatch) {
            throw new Refusal(
                    "The database was set up by another version of Ratebook.",
                    "Run that version or a later one, or start with an empty database.");
        } catch (FlywayException failure) {
            throw new Refusal(
                    "The database could not be set up: " + failure.getMessage(),
                    "Give Ratebook a database of its own, owned by the user that it connects as.");
        }
    }

    private static String digest() {
        try {
            var scripts = new TreeMap<String, String>();
            for (Resource script :
                    new PathMatchingResourcePatternResolver().getResources("classpath*:" + FOLDER + "/*.sql")) {
                scripts.put(requireNonNull(script.getFilename()), Secrets.digest(script.getInputStream()));
            }
            return Secrets.digest(scripts.toString());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
