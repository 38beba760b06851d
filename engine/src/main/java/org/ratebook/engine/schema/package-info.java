/**
 * Annotations and interfaces by which a book's records declare their defaults, the names that their formulas may use,
 * and their checks. With these, a new section of a book needs no reader or validator of its own.
 */
@Internal
@NullMarked
package org.ratebook.engine.schema;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
