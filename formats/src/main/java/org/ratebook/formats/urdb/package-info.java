/**
 * Turns a record of the OpenEI Utility Rate Database into the text of a book. Whatever the record prices is either
 * written as a charge or named in a warning.
 */
@Internal
@NullMarked
package org.ratebook.formats.urdb;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
