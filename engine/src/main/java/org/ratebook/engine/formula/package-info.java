/**
 * The exact-arithmetic formula language in which a book states its amounts, conditions and dates, with the inputs,
 * rate factors and named rules that formulas refer to.
 *
 * <p>Only the types marked {@link org.ratebook.engine.Supported} are for use outside Ratebook.
 */
@NullMarked
package org.ratebook.engine.formula;

import org.jspecify.annotations.NullMarked;
