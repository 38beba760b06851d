/** Runs a book's worked examples through the code that bills, quotes and decides, and says where the two differ. */
@Internal
@NullMarked
package org.ratebook.engine.examples;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
