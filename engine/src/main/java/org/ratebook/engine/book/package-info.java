/**
 * A tariff book as immutable records: what a council adopted, with nothing computed. The records mirror the book's
 * files key for key.
 *
 * <p>Only the types marked {@link org.ratebook.engine.Supported} are for use outside Ratebook.
 */
@NullMarked
package org.ratebook.engine.book;

import org.jspecify.annotations.NullMarked;
