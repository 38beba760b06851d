package org.ratebook.formats.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;

/**
 * Writes CSV that is safe to open in a spreadsheet. Text that would run as a formula gets a leading apostrophe, which
 * {@link Table} takes off again; a negative number stays a number. Null is an empty cell, and an enum is in kebab case.
 */
public final class CsvOutput {
    private final CsvWriter csv;

    /** The caller calls {@link #flush} after the last row, and closes the writer. */
    public CsvOutput(Writer writer) {
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(writer);
    }

    public void row(@Nullable Object... cells) {
        row(Arrays.asList(cells));
    }

    public void row(List<?> cells) {
        csv.writeRecord(cells.stream().map(CsvOutput::text).toList());
    }

    public void flush() {
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(@Nullable Object cell) {
        if (cell == null) {
            return "";
        }
        if (cell instanceof BigDecimal number) {
            return number.toPlainString();
        }
        if (cell instanceof Exact number) {
            return number.toBigDecimal().toPlainString();
        }
        if (cell instanceof Enum<?> constant) {
            return Header.kebab(constant.name());
        }
        String text = cell.toString();
        boolean number = cell instanceof Number || cell instanceof Money || NumberParser.plain(text) != null;
        return number ? text : Cells.escapeFormula(text);
    }
}
