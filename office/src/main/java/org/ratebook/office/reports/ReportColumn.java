package org.ratebook.office.reports;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.Words;

/**
 * A column of a report. Money columns are totalled.
 *
 * @param name in the query, the CSV file and JSON
 * @param link the address that a cell leads to, with a placeholder for its value
 */
public record ReportColumn(
        String name, String label, Type type, @Nullable String link) {
    private static final int QUANTITY_DECIMALS = 6;

    /** A {@code WORD} is kept in kebab-case, and shown on pages as words. */
    public enum Type {
        TEXT,
        WORD,
        DATE,
        NUMBER,
        MONEY
    }

    public static ReportColumn of(Type type, String name) {
        return new ReportColumn(name, Words.label(name), type, null);
    }

    public ReportColumn labelled(String heading) {
        return new ReportColumn(name, heading, type, link);
    }

    public boolean isFigure() {
        return type == Type.NUMBER || type == Type.MONEY;
    }

    public @Nullable Object read(ResultSet row) throws SQLException {
        if (row.getObject(name) == null) {
            return null;
        }
        return switch (type) {
            case TEXT, WORD -> row.getString(name);
            case DATE -> row.getObject(name, LocalDate.class);
            case NUMBER ->
                new BigDecimal(row.getBigDecimal(name)
                        .setScale(QUANTITY_DECIMALS, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString());
            case MONEY -> Money.of(row.getBigDecimal(name));
        };
    }
}
