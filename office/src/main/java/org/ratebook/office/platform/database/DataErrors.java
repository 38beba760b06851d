package org.ratebook.office.platform.database;

import java.sql.SQLException;
import java.util.Optional;
import java.util.Set;
import org.ratebook.engine.Refusal;
import org.springframework.core.NestedExceptionUtils;

/** Distinguishes a value that the database cannot store, which is the user's to correct, from a program fault. */
public final class DataErrors {
    /** PostgreSQL's codes for a number or date out of range, a null character, and text too long to index. */
    private static final Set<String> CODES = Set.of("22003", "22008", "22021", "22P05", "54000");

    private DataErrors() {}

    /** The refusal that was thrown, or the one that a database error amounts to; empty for a fault. */
    public static Optional<Refusal> asRefusal(Throwable thrown) {
        if (thrown instanceof Refusal refusal) {
            return Optional.of(refusal);
        }
        if (NestedExceptionUtils.getMostSpecificCause(thrown) instanceof SQLException failure
                && CODES.contains(String.valueOf(failure.getSQLState()))) {
            return Optional.of(new Refusal(
                    "A value is too large, or holds a character that cannot be stored.",
                    "Check the amounts and the text."));
        }
        return Optional.empty();
    }
}
