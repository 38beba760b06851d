/**
 * Exact numbers, money and refusals: the words that every other package speaks. The engine is a plain library. It
 * reads no file, database or clock, so the same facts always give the same answer.
 */
@NullMarked
package org.ratebook.engine;

import org.jspecify.annotations.NullMarked;
