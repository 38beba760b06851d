/**
 * Tables in and out. This is the one place that decodes a file's bytes, finds its separator and header, and reads the
 * numbers and dates that people and spreadsheets write. Start at {@link org.ratebook.formats.table.Table}.
 *
 * <p>Only the types marked {@link org.ratebook.engine.Supported} are for use outside Ratebook.
 */
@NullMarked
package org.ratebook.formats.table;

import org.jspecify.annotations.NullMarked;
