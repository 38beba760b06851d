package org.ratebook.bench;

import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** The baselines for work on the database: the seconds that one connection takes only to move the same rows. */
final class BareCopy {
    private BareCopy() {}

    /** Into new tables with the same indexes, and no checks or triggers. */
    static double in(SeededTown town, String... tables) throws Exception {
        Path file = town.folder().resolve("rows");
        double seconds = 0;
        try (Connection connection = town.office().get(DataSource.class).getConnection();
                Statement statement = connection.createStatement()) {
            CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
            for (String table : tables) {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                    copy.copyOut("copy " + table + " to stdout", out);
                }
                statement.execute("create table bare (like " + table + " including indexes)");
                try (InputStream in = Files.newInputStream(file)) {
                    seconds += Timed.run("Bare COPY into " + table, () -> copy.copyIn("copy bare from stdin", in))
                            .seconds();
                }
                statement.execute("drop table bare");
            }
        }
        return seconds;
    }

    /** Out of the database, with nothing parsed. */
    static double out(SeededTown town, String... tables) throws Exception {
        double seconds = 0;
        try (Connection connection = town.office().get(DataSource.class).getConnection()) {
            CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
            for (String table : tables) {
                seconds += Timed.run(
                                "Bare COPY out of " + table,
                                () -> copy.copyOut(
                                        "copy " + table + " to stdout (format binary)",
                                        OutputStream.nullOutputStream()))
                        .seconds();
            }
        }
        return seconds;
    }
}
