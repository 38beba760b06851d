/**
 * Book files: a folder of YAML, bound key for key to the engine's records, with every mistake placed at its file and
 * line.
 */
@NullMarked
package org.ratebook.formats.book;

import org.jspecify.annotations.NullMarked;
