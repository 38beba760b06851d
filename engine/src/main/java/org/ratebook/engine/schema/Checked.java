package org.ratebook.engine.schema;

/** A part of a book that can find its own mistakes. Every part is asked, so all mistakes are reported at once. */
public interface Checked {
    void check(BookFindings findings);
}
