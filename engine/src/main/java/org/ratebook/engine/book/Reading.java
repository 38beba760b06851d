package org.ratebook.engine.book;

/**
 * How the book settles a passage that is unclear or damaged. It is written beside the setting that carries it out.
 *
 * @param where the file and line of that setting
 */
public record Reading(String text, String clause, String where) {}
