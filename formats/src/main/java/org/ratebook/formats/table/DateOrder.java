package org.ratebook.formats.table;

import org.ratebook.engine.Supported;

/** How to read a date such as 01/02/2024. */
@Supported
public enum DateOrder {
    /** Inferred from the file's other dates; the file is refused if they are all ambiguous. */
    DETECT,
    MONTH_FIRST,
    DAY_FIRST
}
