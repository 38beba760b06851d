package org.ratebook.formats.usage.spreadsheet;

import org.jspecify.annotations.Nullable;
import org.ratebook.formats.table.Row;

/** How to read the rows under one header. Each row is surveyed in a first pass and read in a second. */
sealed interface Layout permits LongLayout, WideLayout {
    /** The first pass, which gathers file-wide facts. False when the row has no date, and so holds no readings. */
    boolean survey(Row row);

    /** The second pass, which emits the row's readings. False when the row has no date. */
    boolean read(Row row);

    /** The text where the date should be, if the row looks meant as readings; otherwise null. */
    @Nullable
    String badTime(Row row);
}
