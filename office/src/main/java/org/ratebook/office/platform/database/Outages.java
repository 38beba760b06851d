package org.ratebook.office.platform.database;

import java.sql.SQLException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionSystemException;

/** Distinguishes a transient database failure, which a retry may not meet, from a failure of the work itself. */
public final class Outages {
    /**
     * PostgreSQL's codes for a lost connection, a deadlock, a full disk, a shutdown or time limit, a failing machine, a
     * lock that was not granted and a server that has become a standby.
     */
    private static final String CODES = "(08|40|53|57|58|XX)...|55P03|25P0[34]|25006";

    private Outages() {}

    public static boolean caused(Throwable thrown) {
        return behind(thrown).isPresent();
    }

    /** Whether the database undid the transaction only so that another could go on. */
    public static boolean isDeadlock(Throwable thrown) {
        return behind(thrown)
                .filter(error -> String.valueOf(error.getSQLState()).startsWith("40"))
                .isPresent();
    }

    /** The database's error message, which quotes neither SQL nor data; empty if the failure is not an outage. */
    public static Optional<String> reason(Throwable thrown) {
        return behind(thrown)
                .map(error ->
                        String.valueOf(error.getMessage()).lines().findFirst().orElse(""));
    }

    private static Optional<SQLException> behind(Throwable thrown) {
        // The pool's own errors, for a connection that is closed or cannot be had, have no code.
        return errors(thrown)
                .filter(error ->
                        error.getSQLState() == null || error.getSQLState().matches(CODES))
                .findFirst();
    }

    private static Stream<SQLException> errors(@Nullable Throwable thrown) {
        if (thrown == null) {
            return Stream.empty();
        }
        Stream<SQLException> own = thrown instanceof SQLException error ? Stream.of(error) : Stream.empty();
        // A rollback that fails hides the error that led to it.
        Stream<SQLException> hidden = thrown instanceof TransactionSystemException rollback
                ? errors(rollback.getApplicationException())
                : Stream.empty();
        return Stream.of(hidden, own, errors(thrown.getCause())).flatMap(each -> each);
    }
}
