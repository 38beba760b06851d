package org.ratebook.cli.output;

/** The output formats of a command whose result is a table. */
public enum TableFormat {
    TEXT,
    JSON,
    CSV
}
