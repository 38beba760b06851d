/**
 * What a record in a book says about itself: its defaults, the names that its formulas may use, and its own checks.
 * With these, a new section of a book needs no reader or validator of its own.
 */
@Internal
@NullMarked
package org.ratebook.engine.schema;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
