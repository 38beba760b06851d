package org.ratebook.formats.table;

import org.ratebook.engine.Supported;

/** How to read a date such as 01/02/2024. */
@Supported
public enum DateOrder {
    /** As the rest of the file shows; a file that does not show is refused. */
    DETECT,
    MONTH_FIRST,
    DAY_FIRST
}
