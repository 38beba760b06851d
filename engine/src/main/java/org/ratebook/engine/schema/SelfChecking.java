package org.ratebook.engine.schema;

/** A part of a book that validates itself. Every part is checked, so all mistakes are reported at once. */
public interface SelfChecking {
    void check(BookFindings findings);
}
