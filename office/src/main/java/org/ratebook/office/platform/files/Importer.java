package org.ratebook.office.platform.files;

import org.ratebook.office.platform.Permission;

/** Loads one kind of file. As a bean, it gets its command, its place on the Imports page and its API route. */
public interface Importer {
    /**
     * @param name the word after {@code ratebook import}
     * @param description what the file holds, and its columns
     */
    record Kind(String name, Permission permission, String description) {}

    Kind fileKind();

    /**
     * Writes the file's content, in a transaction that is rolled back after a dry run or any rejection. No other file of
     * this kind loads meanwhile. Rows that are already there must be left alone, and counted as unchanged.
     */
    ImportResult load(ImportFile file);
}
