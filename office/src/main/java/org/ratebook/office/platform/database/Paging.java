package org.ratebook.office.platform.database;

import java.util.List;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Which page of a list is wanted. Lists are never counted, which would read every row; one row more than the page holds
 * is fetched to learn whether another follows.
 *
 * @param page from 1
 */
public record Paging(int page, int size) {
    public static final int USUAL_SIZE = 50;
    public static final int LARGEST_SIZE = 1000;

    public static Paging first(int size) {
        return new Paging(1, size);
    }

    /** Runs a statement that has named parameters and ends with {@code limit :limit offset :offset}. */
    public <T> Paged<T> fetch(JdbcClient.StatementSpec statement, Class<T> type) {
        return fetch(statement, RowMappers.mapper(type));
    }

    public <T> Paged<T> fetch(JdbcClient.StatementSpec statement, RowMapper<T> mapper) {
        return cut(statement
                .param("limit", size + 1L)
                .param("offset", offset())
                .query(mapper)
                .list());
    }

    /** Takes this page from a list that is already in memory. */
    public <T> Paged<T> of(List<T> all) {
        return cut(all.stream().skip(offset()).limit(size + 1L).toList());
    }

    private long offset() {
        return (page - 1L) * size;
    }

    private <T> Paged<T> cut(List<T> rows) {
        return new Paged<>(List.copyOf(rows.subList(0, Math.min(size, rows.size()))), page, size, rows.size() > size);
    }
}
