package org.ratebook.cli;

/** How a command that has no table to give prints its result. */
enum Format {
    TEXT,
    JSON
}
