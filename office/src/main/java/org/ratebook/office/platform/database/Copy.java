package org.ratebook.office.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Writes many rows with PostgreSQL's COPY, in the caller's transaction. */
@Component
public record Copy(JdbcTemplate jdbc) {
    private static final int CHARACTERS_A_WRITE = 1 << 16;

    /**
     * Writes a row for each item, and returns how many. The connection is busy meanwhile, so neither the items nor the
     * callback may run SQL.
     *
     * @param target a table and its columns, such as {@code "bill (id, total)"}; it is SQL, and never a user's text
     */
    public <T> long into(String target, Iterable<? extends T> items, BiConsumer<T, CopyRow> fill) {
        return stream(target, rows -> items.forEach(item -> rows.accept(row -> fill.accept(item, row))));
    }

    /** As {@link #into}, for a source that pushes its rows: each call of the consumer it is given writes one. */
    @SuppressWarnings("AssembledSql") // COPY takes no parameters. Each caller's target is a constant.
    public long stream(String target, Consumer<Consumer<Consumer<CopyRow>>> source) {
        ConnectionCallback<Long> copying = connection -> {
            CopyIn copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn("copy " + target + " from stdin");
            try {
                var text = new StringBuilder();
                var row = new CopyRow(text);
                source.accept(fill -> {
                    fill.accept(row);
                    row.end();
                    if (text.length() >= CHARACTERS_A_WRITE) {
                        send(text, copy);
                    }
                });
                send(text, copy);
                return copy.endCopy();
            } finally {
                if (copy.isActive()) {
                    copy.cancelCopy();
                }
            }
        };
        return requireNonNull(jdbc.execute(copying));
    }

    private static void send(StringBuilder text, CopyIn copy) {
        byte[] bytes = text.toString().getBytes(UTF_8);
        text.setLength(0);
        try {
            copy.writeToCopy(bytes, 0, bytes.length);
        } catch (SQLException failure) {
            throw new DataAccessResourceFailureException("COPY was cut off", failure);
        }
    }
}
