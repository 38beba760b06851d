package org.ratebook.office.reports;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A report.
 *
 * @param name in addresses and on the command line
 * @param sql a query that may use {@code :from} and {@code :to}, both included, and gives every column by name. Its
 *     order must leave no ties, so that pages do not overlap
 * @param parameters supplies any other parameters of the query
 */
public record Report(
        String name,
        String title,
        String description,
        Span span,
        List<ReportColumn> columns,
        String sql,
        Function<DateRange, Map<String, ?>> parameters) {

    /** A report whose query needs no other parameters. */
    public Report(String name, String title, String description, Span span, List<ReportColumn> columns, String sql) {
        this(name, title, description, span, columns, sql, dates -> Map.of());
    }

    /** Whether a report shows how things stood at the end of a day, or what happened over several. */
    public enum Span {
        AS_OF,
        PERIOD
    }

    public List<ReportColumn> totalled() {
        return columns.stream()
                .filter(column -> column.type() == ReportColumn.Type.MONEY)
                .toList();
    }
}
