package org.ratebook.office.platform.files;

/** Writes one kind of CSV file. */
public interface Exporter {
    /** The word after {@code ratebook export}. */
    String kind();

    String description();

    /** Runs in a read-only transaction that sees the database as it was at one moment. */
    void write(ExportFile out);

    /** A file that is one query's columns and rows. */
    static Exporter query(String kind, String description, String sql) {
        record Query(String kind, String description, String sql) implements Exporter {
            @Override
            public void write(ExportFile out) {
                out.query(sql);
            }
        }
        return new Query(kind, description, sql);
    }
}
