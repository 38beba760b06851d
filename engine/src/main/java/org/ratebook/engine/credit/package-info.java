/** Credit decisions, and deposits from their demand to their refund. */
@Internal
@NullMarked
package org.ratebook.engine.credit;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
