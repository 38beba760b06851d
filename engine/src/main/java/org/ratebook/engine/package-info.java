/**
 * Exact numbers, money and refusals, which every other package uses. The engine is a plain library. It reads no file,
 * database or clock, so the same facts always give the same answer.
 *
 * <p>Only the types marked {@link org.ratebook.engine.Supported} are for use outside Ratebook.
 */
@NullMarked
package org.ratebook.engine;

import org.jspecify.annotations.NullMarked;
