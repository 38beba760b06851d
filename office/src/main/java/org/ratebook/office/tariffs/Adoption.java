package org.ratebook.office.tariffs;

import java.time.Instant;

/**
 * The act that made a version of a book the current one.
 *
 * @param authority the resolution that adopted it, or where it came from
 */
public record Adoption(String book, String digest, String authority, String adoptedBy, Instant adoptedAt) {}
