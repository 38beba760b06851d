/** The ladder that a disputed bill climbs: who hears it, by when, and what its outcome costs or needs. */
@Internal
@NullMarked
package org.ratebook.engine.disputes;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
