/**
 * What a book says about construction: each kind of work with its tests, its priced lines, its steps, and what is
 * settled, charged or refunded afterwards. These are data only; {@code engine.quoting} works them out.
 */
@Internal
@NullMarked
package org.ratebook.engine.works;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
