package org.ratebook.formats.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;

/** The rows of a text table. */
final class CsvRows implements Rows {
    private final InputFile file;
    private final CsvDialect dialect;
    private final Fields fields;
    private final CsvReader<Row> reader;
    private final Iterator<Row> rows;

    CsvRows(InputFile file, CsvDialect dialect, Notation notation) {
        this.file = file;
        this.dialect = dialect;
        fields = new Fields(new SheetContext(file.name(), notation, Header.NONE));
        reader = CsvReader.builder()
                .fieldSeparator(dialect.separator())
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(dialect.spacedQuotes())
                .maxBufferSize(FileLimits.ROW_CHARACTERS * 2)
                .build(fields, file.text());
        rows = reader.iterator();
    }

    @Override
    public @Nullable Row next() {
        try {
            while (rows.hasNext()) {
                Row row = rows.next();
                if (row.size() > 0 && !(dialect.declared() && row.line() == 1)) {
                    return row;
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            throw file.unreadable(Objects.requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            throw e.getCause() instanceof Refusal refusal ? refusal : fields.runaway();
        }
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private static final class Fields extends AbstractBaseCsvCallbackHandler<Row> {
        private final SheetContext sheet;
        private final String[] cells = new String[FileLimits.COLUMNS];
        private int filled;
        private int characters;

        Fields(SheetContext sheet) {
            this.sheet = sheet;
        }

        @Override
        protected void handleBegin(long line) {
            filled = 0;
            characters = 0;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            characters += length + 1;
            if (characters > FileLimits.ROW_CHARACTERS) {
                throw runaway();
            }
            String cell = Cells.clean(new String(buffer, offset, length));
            if (index < cells.length) {
                cells[index] = cell;
                filled = cell.isEmpty() ? filled : index + 1;
            } else if (!cell.isEmpty()) {
                throw sheet.tooWide(getStartingLineNumber());
            }
        }

        @Override
        protected Row buildRecord() {
            return new Row(sheet, getStartingLineNumber(), Arrays.copyOf(cells, filled));
        }

        Refusal runaway() {
            return new Refusal(Problem.at(
                    sheet.name(),
                    getStartingLineNumber(),
                    "a quotation mark is not closed properly, or the row is over " + FileLimits.ROW_CHARACTERS
                            + " characters long",
                    "Close the quotation mark, and write one that is part of the text twice."));
        }
    }
}
