package org.ratebook.office.accounts.sql;

import java.util.List;
import java.util.stream.IntStream;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Reserves ids, so that rows which refer to each other can be written with COPY. */
@Component
public record IdSequences(SqlClient jdbc) {

    public record Numbered<T>(long id, T item) {}

    public <T> List<Numbered<T>> assign(String table, List<T> items) {
        List<Long> ids = jdbc.list(
                Long.class,
                "select nextval(cast(? as regclass)) from generate_series(1, ?)",
                table + "_id_seq",
                items.size());
        return IntStream.range(0, items.size())
                .mapToObj(i -> new Numbered<>(ids.get(i), items.get(i)))
                .toList();
    }
}
