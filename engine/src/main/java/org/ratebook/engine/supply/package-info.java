/**
 * Decisions under a book's terms of supply: the value that a worksheet proposes, each customer's share in a shortage,
 * and a fund's contributions and grants.
 */
@Internal
@NullMarked
package org.ratebook.engine.supply;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
