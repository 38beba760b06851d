package org.ratebook.engine.book;

/**
 * The book's interpretation of an unclear or damaged passage, written beside the setting that implements it.
 *
 * @param where the file and line of that setting
 */
public record Interpretation(String text, String clause, String where) {}
