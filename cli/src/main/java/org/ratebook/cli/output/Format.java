package org.ratebook.cli.output;

/** The output formats of a command whose result is not a table. */
public enum Format {
    TEXT,
    JSON
}
