package org.ratebook.cli.options;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.office.Office;
import org.ratebook.office.platform.database.DatabaseLocation;
import picocli.CommandLine.Option;

/** The options of every command that uses the database. */
public final class DatabaseOptions {
    private static final String PASSWORD_VARIABLE = "RATEBOOK_DB_PASSWORD";

    @Option(
            names = "--data",
            paramLabel = "FOLDER",
            description = "Folder of the embedded PostgreSQL, created on first use.")
    private @Nullable Path folder;

    @Option(
            names = "--db",
            paramLabel = "JDBC-URL",
            description = "A PostgreSQL server, version 15 or later. Its password may be in " + PASSWORD_VARIABLE + ".")
    private @Nullable String url;

    public Office open() {
        return Office.open(location());
    }

    /** The options, else the variables RATEBOOK_DATA or RATEBOOK_DB, else "ratebook-data" in the current folder. */
    public DatabaseLocation location() {
        return given().or(DatabaseOptions::fromEnvironment)
                .orElse(new DatabaseLocation.Folder(Path.of("ratebook-data")));
    }

    /** The location from the command-line options, ignoring the environment. */
    public Optional<DatabaseLocation> given() {
        return choose(folder, url, "--data and --db");
    }

    private static Optional<DatabaseLocation> fromEnvironment() {
        String folder = variable("RATEBOOK_DATA");
        return choose(
                folder == null ? null : Path.of(folder), variable("RATEBOOK_DB"), "RATEBOOK_DATA and RATEBOOK_DB");
    }

    private static Optional<DatabaseLocation> choose(@Nullable Path folder, @Nullable String url, String both) {
        if (folder != null && url != null) {
            throw new Refusal(both + " name two different databases.", "Give one of them.");
        }
        return url != null
                ? Optional.of(new DatabaseLocation.Server(url, variable(PASSWORD_VARIABLE)))
                : Optional.ofNullable(folder).map(DatabaseLocation.Folder::new);
    }

    private static @Nullable String variable(String name) {
        String value = System.getenv(name);
        return value == null || value.isEmpty() ? null : value;
    }
}
