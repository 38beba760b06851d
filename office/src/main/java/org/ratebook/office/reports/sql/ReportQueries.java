package org.ratebook.office.reports.sql;

import static java.util.stream.Collectors.joining;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.files.ExportFile;
import org.ratebook.office.reports.DateRange;
import org.ratebook.office.reports.Report;
import org.ratebook.office.reports.ReportColumn;
import org.ratebook.office.reports.ReportPage;
import org.ratebook.office.reports.Reports;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
record ReportQueries(SqlClient jdbc, List<Report> reports) implements Reports {
    @Override
    public List<Report> all() {
        return reports.stream().sorted(Comparator.comparing(Report::title)).toList();
    }

    /** The totals come with the rows, so both are of one moment and the query runs once. */
    @SuppressWarnings("AssembledSql") // The report's whole query is wrapped, which keeps its order.
    @Override
    public ReportPage page(Report report, DateRange dates, Paging paging) {
        String sums = report.totalled().stream()
                .map(column -> ", sum(%1$s) over () as total_%1$s".formatted(column.name()))
                .collect(joining());
        Map<String, Money> totals = new LinkedHashMap<>();
        var statement = jdbc.sql("select *" + sums + " from (" + report.sql() + ") report limit :limit offset :offset");
        var rows = paging.fetch(bind(statement, report, dates), (row, number) -> {
            for (ReportColumn column : report.totalled()) {
                totals.put(column.name(), Money.of(row.getBigDecimal("total_" + column.name())));
            }
            return cells(report, row);
        });
        return new ReportPage(dates, rows, totals);
    }

    @Override
    public void write(Report report, DateRange dates, ExportFile out) {
        out.header(report.columns().stream().map(ReportColumn::name).toArray(String[]::new));
        RowCallbackHandler writing = row -> out.row(cells(report, row).values().toArray());
        bind(jdbc.sql(report.sql()), report, dates).query(writing);
    }

    private static JdbcClient.StatementSpec bind(JdbcClient.StatementSpec statement, Report report, DateRange dates) {
        return statement
                .params(report.parameters().apply(dates))
                .param("from", dates.from())
                .param("to", dates.to());
    }

    private static Map<String, @Nullable Object> cells(Report report, ResultSet row) throws SQLException {
        Map<String, @Nullable Object> cells = new LinkedHashMap<>();
        for (ReportColumn column : report.columns()) {
            cells.put(column.name(), column.read(row));
        }
        return cells;
    }
}
