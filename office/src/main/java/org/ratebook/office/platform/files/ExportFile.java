package org.ratebook.office.platform.files;

import java.sql.ResultSetMetaData;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.formats.table.CsvOutput;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.ResultSetExtractor;

/** A CSV file being written. Text that a spreadsheet would take for a formula stays text. */
public final class ExportFile {
    private final SqlClient jdbc;
    private final CsvOutput csv;

    ExportFile(SqlClient jdbc, CsvOutput csv) {
        this.jdbc = jdbc;
        this.csv = csv;
    }

    public void header(String... columns) {
        csv.row(List.of(columns));
    }

    public void row(@Nullable Object... cells) {
        csv.row(Arrays.asList(cells));
    }

    /** Writes a query's column labels and then its rows, in constant memory. */
    public void query(String sql, Object... parameters) {
        ResultSetExtractor<Integer> writing = rows -> {
            ResultSetMetaData columns = rows.getMetaData();
            @Nullable Object[] cells = new Object[columns.getColumnCount()];
            for (int index = 0; index < cells.length; index++) {
                cells[index] = columns.getColumnLabel(index + 1);
            }
            row(cells);
            while (rows.next()) {
                for (int index = 0; index < cells.length; index++) {
                    // PostgreSQL's own text for a date is ISO, and does not depend on this machine's time zone.
                    Object cell = rows.getObject(index + 1);
                    cells[index] = cell instanceof Number || cell instanceof Boolean ? cell : rows.getString(index + 1);
                }
                row(cells);
            }
            return cells.length;
        };
        jdbc.sql(sql).params(parameters).query(writing);
    }
}
