package org.ratebook.formats.table;

/** How to read a date such as 01/02/2024. */
public enum DateOrder {
    /** As the rest of the file shows; a file that does not show is refused. */
    DETECT,
    MONTH_FIRST,
    DAY_FIRST
}
