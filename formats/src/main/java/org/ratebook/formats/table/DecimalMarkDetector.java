package org.ratebook.formats.table;

import java.util.BitSet;
import java.util.Optional;

/** Infers each column's decimal mark, point or comma, from its unambiguous numbers. */
final class DecimalMarkDetector {
    private static final int SAMPLE_CELLS = 20_000;

    private final BitSet points = new BitSet();
    private final BitSet commas = new BitSet();

    DecimalMarkDetector(Table table) {
        try (Rows rows = table.rows()) {
            int seen = 0;
            for (Row row = rows.next(); row != null && seen < SAMPLE_CELLS; row = rows.next()) {
                seen += row.size();
                for (int column = 0; column < row.size(); column++) {
                    note(column, row.cell(column));
                }
            }
        }
    }

    /** Whether 1,234 in this column has a decimal comma, by the column or else by the file; empty if neither shows. */
    Optional<Boolean> isComma(int column) {
        if (points.get(column) != commas.get(column)) {
            return Optional.of(commas.get(column));
        }
        return points.isEmpty() == commas.isEmpty() ? Optional.empty() : Optional.of(points.isEmpty());
    }

    boolean anyComma() {
        return !commas.isEmpty();
    }

    private void note(int column, String cell) {
        boolean hasComma = cell.indexOf(',') >= 0;
        if (hasComma || (cell.indexOf('.') >= 0 && !points.get(column))) {
            NumberParser.Meanings meanings = NumberParser.parse(cell);
            if ((meanings.withPoint() == null) != (meanings.withComma() == null)) {
                (meanings.withPoint() == null ? commas : points).set(column);
            }
        }
    }
}
