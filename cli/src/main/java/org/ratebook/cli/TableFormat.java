package org.ratebook.cli;

/** How a command prints a result that is also a table. */
enum TableFormat {
    TEXT,
    JSON,
    CSV
}
