package org.ratebook.office.platform.navigation;

/** Something that the search box found. A single exact match, such as an account's number, opens at once. */
public record SearchResult(String kind, String title, String detail, String href, boolean exact) {}
