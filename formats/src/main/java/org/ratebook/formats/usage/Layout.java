package org.ratebook.formats.usage;

import org.jspecify.annotations.Nullable;
import org.ratebook.formats.table.Row;

/** How to read the rows under one header. Each row is surveyed in a first pass and read in a second. */
sealed interface Layout permits LongLayout, WideLayout {
    /** Learns what only the whole file shows. False when the row has no date, and so is no row of readings. */
    boolean survey(Row row);

    /** Hands in the row's readings. False when the row has no date. */
    boolean read(Row row);

    /** The text where the date should be, if the row looks meant as readings; otherwise null. */
    @Nullable
    String badTime(Row row);
}
