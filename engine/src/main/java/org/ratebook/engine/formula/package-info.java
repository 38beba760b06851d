/**
 * The small exact language in which a book states its amounts, conditions and dates, and the inputs, dated values and
 * named rules that its formulas speak of.
 *
 * <p>Only the types marked {@link org.ratebook.engine.Supported} are for use outside Ratebook.
 */
@NullMarked
package org.ratebook.engine.formula;

import org.jspecify.annotations.NullMarked;
