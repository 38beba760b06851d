package org.ratebook.office.tariffs;

import java.time.Instant;

/**
 * The record of a book version becoming current.
 *
 * @param authority the resolution that adopted it, or where it came from
 */
public record Adoption(String book, String digest, String authority, String adoptedBy, Instant adoptedAt) {}
