package org.ratebook.office.platform.backup;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.database.Database;
import org.ratebook.office.platform.database.DatabaseLocation;
import org.ratebook.office.platform.database.Outages;
import org.springframework.dao.DataAccessException;

/**
 * Loads a backup into an empty database. The rows go into the schema that they were written under, and the usual
 * migrations then bring them up to date, so a backup of any release opens by the path that its database would.
 */
public final class Restore {
    private Restore() {}

    /** Checks a backup without touching any database, and returns its number of rows. */
    public static long verify(Path file) {
        try (BackupFile backup = BackupFile.verified(file)) {
            return backup.manifest().rows();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /**
     * Restores all the rows or none, and returns their number.
     *
     * @throws Refusal if the file is damaged or from a later version, or the database holds any data
     */
    public static long into(DatabaseLocation location, Path file) {
        try (BackupFile backup = BackupFile.verified(file);
                Database database = Database.openAsIs(location);
                Connection connection = database.dataSource().getConnection()) {
            Schema schema = new Schema(connection);
            requireEmpty(schema);
            if (!database.prepareEmpty(backup.manifest().schemaVersion())) {
                throw new Refusal(new Problem(
                        file.toString(),
                        "a later version of Ratebook wrote this backup",
                        "Restore it with that version."));
            }
            connection.setAutoCommit(false);
            load(backup, schema, file);
            connection.commit();
            database.migrate();
            return backup.manifest().rows();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (SQLException failure) {
            throw new IllegalStateException("The database failed during the restore", failure);
        }
    }

    @SuppressWarnings("AssembledSql") // The backup names its tables and columns, which are quoted.
    private static void load(BackupFile backup, Schema schema, Path file) throws IOException {
        List<String> tighten = schema.loosen();
        // Checked again now that the tables are locked, in case someone has written meanwhile.
        requireEmpty(schema);
        try {
            for (Manifest.Table table : backup.manifest().tables()) {
                schema.copy()
                        .copyIn(
                                "copy " + Manifest.Table.target(table.name(), table.columns()) + " from stdin",
                                backup.rowsOf(table));
            }
            tighten.forEach(schema::execute);
            backup.manifest().sequences().forEach(schema::setSequence);
        } catch (SQLException | DataAccessException failure) {
            if (Outages.caused(failure)) {
                throw new IllegalStateException("The database failed during the restore", failure);
            }
            throw new Refusal(new Problem(
                    file.toString(),
                    "the database did not take this backup: " + failure.getMessage(),
                    "No rows were restored."));
        }
        schema.tables().forEach(table -> schema.execute("analyze " + Schema.quoted(table)));
    }

    private static void requireEmpty(Schema schema) {
        schema.tableWithRows().ifPresent(table -> {
            throw new Refusal(
                    "The database already holds data (in " + table + "), and a restore never overwrites any",
                    "Restore into a new folder or an empty database.");
        });
    }
}
