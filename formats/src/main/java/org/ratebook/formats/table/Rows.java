package org.ratebook.formats.table;

import org.jspecify.annotations.Nullable;

/** One pass over a table's rows that are not blank, titles and headers included, through every visible sheet. */
public interface Rows extends AutoCloseable {
    /** The next row, or null after the last. A file that breaks a limit or its own format is refused here. */
    @Nullable
    Row next();

    @Override
    void close();
}
