package org.ratebook.office.projects;

/** What can be printed for a project. */
public enum ProjectDocument {
    QUOTE,
    CONTRACT,
    /** Payments, invoices and the settlement. */
    STATEMENT
}
