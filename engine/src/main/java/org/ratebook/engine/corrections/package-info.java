/** Meter tests and re-reads, how far back bills may be corrected, and how an undercharge is repaid. */
@Internal
@NullMarked
package org.ratebook.engine.corrections;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
