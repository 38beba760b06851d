package org.ratebook.cli;

/** The output formats of a command whose result is a table. */
enum TableFormat {
    TEXT,
    JSON,
    CSV
}
