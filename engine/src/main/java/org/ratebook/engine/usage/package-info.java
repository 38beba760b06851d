/**
 * What meters measured: interval readings in flat arrays, register quantities by name, and the flaws that keep
 * readings from being billed.
 */
@NullMarked
package org.ratebook.engine.usage;

import org.jspecify.annotations.NullMarked;
