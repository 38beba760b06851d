/** The terms that go with every bill: when it is due, what it must say, and the fees that a book's tables list. */
@Internal
@NullMarked
package org.ratebook.engine.billing;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
