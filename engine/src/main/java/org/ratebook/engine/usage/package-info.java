/**
 * What meters measured: interval readings in flat arrays, register quantities by name, and the flaws that keep
 * readings from being billed.
 *
 * <p>Only the types marked {@link org.ratebook.engine.Supported} are for use outside Ratebook.
 */
@NullMarked
package org.ratebook.engine.usage;

import org.jspecify.annotations.NullMarked;
