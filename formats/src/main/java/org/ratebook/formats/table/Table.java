package org.ratebook.formats.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.Supported;

/**
 * A CSV file or xlsx workbook, read as a stream of rows. Its encoding, separator and notation are found from its
 * content, never from its name. Not for use by several threads.
 */
@Supported
public final class Table {
    private final InputFile file;
    private final @Nullable CsvDialect dialect;
    private final Notation notation;
    private final Set<String> warnings = new LinkedHashSet<>();

    private Table(InputFile file, DateOrder dates) {
        this.file = file;
        dialect = file.isArchive() ? null : CsvDialect.of(file.head());
        notation = new Notation(this, dates);
        if (dialect != null && file.encoding().basis() == Encoding.Basis.GUESSED) {
            warn("the text is not UTF-8 and is read as " + file.encoding().charset()
                    + "; if names look wrong, save the file as UTF-8");
        }
    }

    public static Table of(InputFile file) {
        return of(file, DateOrder.DETECT);
    }

    public static Table of(InputFile file, DateOrder dates) {
        return new Table(file, dates);
    }

    public InputFile file() {
        return file;
    }

    public Notation notation() {
        return notation;
    }

    /** Starts a pass over all rows, for a caller that handles titles and headers itself. */
    public Rows rows() {
        return dialect == null ? new WorkbookRows(file, notation) : new CsvRows(file, dialect, notation);
    }

    /**
     * Gives {@code action} each record under the header that has the required columns, on every sheet that has one.
     * Titles, comments, a row of units, repeated headers and a row of totals are passed over. A refusal thrown by the
     * action is added to {@code problems}, and reading goes on.
     *
     * @throws Refusal when the file is unreadable or has no such header; when there are more problems than are kept; or
     *     when the action met a mistake in another file, such as a book, which every row would meet again
     */
    public void forEach(List<String> required, Problems problems, Consumer<Row> action) {
        DataRowFilter records = new DataRowFilter(required, this::warn);
        try (Rows rows = rows()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                try {
                    records.accept(row, action);
                } catch (Refusal refusal) {
                    problems.add(row, refusal);
                    if (refusal.problems().stream().anyMatch(row::isInAnotherFile)) {
                        problems.refuseIfAny();
                    }
                }
                if (problems.isFull()) {
                    problems.refuseIfAny();
                }
                if (records.isHopeless() && !isWorkbook()) {
                    break;
                }
            }
        }
        records.requireHeader(file);
    }

    /** As the other {@code forEach}, and refuses at the end with every problem found. */
    public void forEach(List<String> required, Consumer<Row> action) {
        Problems problems = new Problems();
        forEach(required, problems, action);
        problems.refuseIfAny();
    }

    /** What was assumed or left out in the reading so far, for the user to check. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    void warn(String warning) {
        warnings.add(file.name() + ": " + warning);
    }

    boolean isWorkbook() {
        return dialect == null;
    }

    /** Comma-separated files and workbooks are taken to use a decimal point; other locales separate differently. */
    boolean isAmerican() {
        return dialect == null || dialect.separator() == ',';
    }
}
