package org.ratebook.office.platform.transfer;

/** Writes one kind of CSV file. */
public interface Exporter {
    /** The word after {@code ratebook export}. */
    String kind();

    String description();

    /** Runs in a read-only transaction that sees the database as it was at one moment. */
    void write(ExportFile out);
}
