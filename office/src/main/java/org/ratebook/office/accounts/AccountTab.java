package org.ratebook.office.accounts;

/** A link to {@code /accounts/{number}/{slug}}, which the extension's package serves inside an {@link AccountFrame}. */
public record AccountTab(String label, String slug) {}
