/**
 * The small exact language in which a book states its amounts, conditions and dates, and the inputs, dated values and
 * named rules that its formulas speak of.
 */
@NullMarked
package org.ratebook.engine.formula;

import org.jspecify.annotations.NullMarked;
