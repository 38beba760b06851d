/**
 * Book files: a folder of YAML, bound key for key to the engine's records, with every mistake placed at its file and
 * line.
 *
 * <p>Only the types marked {@link org.ratebook.engine.Supported} are for use outside Ratebook.
 */
@NullMarked
package org.ratebook.formats.book;

import org.jspecify.annotations.NullMarked;
