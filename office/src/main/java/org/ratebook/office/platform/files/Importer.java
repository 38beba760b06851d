package org.ratebook.office.platform.files;

import org.ratebook.office.platform.Permission;

/** Loads one kind of file. */
public interface Importer {
    /** The word after {@code ratebook import}. */
    String kind();

    /** What the file holds, and its columns. */
    String description();

    Permission permission();

    /**
     * Writes the file's content, in a transaction that is rolled back after a dry run or any rejection. No other file of
     * this kind loads meanwhile. Rows that are already there must be left alone, and counted as unchanged.
     */
    ImportResult load(ImportFile file);
}
