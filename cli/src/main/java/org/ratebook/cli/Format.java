package org.ratebook.cli;

/** The output formats of a command whose result is not a table. */
enum Format {
    TEXT,
    JSON
}
