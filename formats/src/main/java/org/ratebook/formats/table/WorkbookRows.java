package org.ratebook.formats.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;

/** The rows of an xlsx workbook's visible sheets, one sheet after another. */
final class WorkbookRows implements Rows {
    private final InputFile file;
    private final ReadableWorkbook workbook;
    private final List<org.dhatim.fastexcel.reader.Sheet> visible;
    private final WorkbookCells cells;
    private Iterator<org.dhatim.fastexcel.reader.Row> rows = Collections.emptyIterator();
    private SheetContext sheet;
    private int opened;

    WorkbookRows(InputFile file, Notation notation) {
        this.file = file;
        ZipArchive archive = file.archive();
        if (!archive.isWorkbook()) {
            throw file.refusal("this is a zip archive, not a table", "Unpack it and use the file inside.");
        }
        try {
            workbook = new ReadableWorkbook(archive.open(), new ReadingOptions(true, true));
        } catch (IOException | RuntimeException e) {
            throw damaged(file);
        }
        visible = workbook.getSheets()
                .filter(candidate -> candidate.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        cells = new WorkbookCells(workbook.isDate1904());
        sheet = new SheetContext(file.name(), notation, Header.NONE);
    }

    @Override
    public @Nullable Row next() {
        try {
            while (rows.hasNext() || opened < visible.size()) {
                if (!rows.hasNext()) {
                    open(visible.get(opened++));
                    continue;
                }
                Row row = read(rows.next());
                if (row.size() > 0) {
                    return row;
                }
            }
            return null;
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            // The library reports a malformed part with whatever exception it happened to meet.
            throw damaged(file);
        }
    }

    @Override
    public void close() {
        try {
            workbook.close();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    @SuppressWarnings("StreamResourceLeak") // The sheet is read from memory, and closed with the workbook.
    private void open(org.dhatim.fastexcel.reader.Sheet next) throws IOException {
        rows = next.openStream().iterator();
        String name = visible.size() == 1 ? file.name() : file.name() + " [" + Cells.clean(next.getName()) + "]";
        sheet = new SheetContext(name, sheet.notation(), Header.NONE);
    }

    private Row read(org.dhatim.fastexcel.reader.Row source) {
        String[] texts = new String[source.getCellCount()];
        int filled = 0;
        for (int i = 0; i < texts.length; i++) {
            texts[i] = source.getOptionalCell(i).map(cells::text).orElse("");
            filled = texts[i].isEmpty() ? filled : i + 1;
        }
        if (filled > FileLimits.COLUMNS) {
            throw sheet.tooWide(source.getRowNum());
        }
        return new Row(sheet, source.getRowNum(), Arrays.copyOf(texts, filled));
    }

    private static Refusal damaged(InputFile file) {
        return file.refusal("this is not an xlsx workbook, or it is damaged", "Save it again as xlsx or CSV.");
    }
}
