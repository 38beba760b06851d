package org.ratebook.formats.table;

/** The size limits on input files. docs/files.md states the same figures. */
final class FileLimits {
    static final int COLUMNS = 2_000;
    static final int ROW_CHARACTERS = 100_000;
    static final int ROWS_ABOVE_HEADER = 200;

    /** For what must be held in memory whole: an archive, a workbook's shared text, or the content of a pipe. */
    static final int HELD_MEGABYTES = 50;

    static final int UNPACKED_MEGABYTES = 1_000;
    static final int EXPANSION = 200;
    static final int ARCHIVE_MEMBERS = 1_000;
    static final int MEGABYTE = 1_000_000;

    private FileLimits() {}
}
