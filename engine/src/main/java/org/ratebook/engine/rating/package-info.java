/**
 * Turns a schedule, a period and usage into a bill. {@link org.ratebook.engine.rating.Rater} settles everything that
 * does not depend on usage once; the result then prices any number of meters.
 *
 * <p>Only the types marked {@link org.ratebook.engine.Supported} are for use outside Ratebook.
 */
@NullMarked
package org.ratebook.engine.rating;

import org.jspecify.annotations.NullMarked;
