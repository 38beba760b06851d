/** The levels of appeal for a disputed bill: who hears it, by when, and the fee or approvals that follow. */
@Internal
@NullMarked
package org.ratebook.engine.disputes;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
