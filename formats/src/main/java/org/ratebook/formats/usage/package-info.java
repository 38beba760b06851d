/**
 * Meter files: Green Button XML, CMEP, and tables in long or one-row-a-day form. A file's format and layout are
 * recognised from its traits, never from its name or vendor. Start at {@link org.ratebook.formats.usage.MeterFile}.
 *
 * <p>Only the types marked {@link org.ratebook.engine.Supported} are for use outside Ratebook.
 */
@NullMarked
package org.ratebook.formats.usage;

import org.jspecify.annotations.NullMarked;
