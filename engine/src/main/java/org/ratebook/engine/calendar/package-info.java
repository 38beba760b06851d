/**
 * Holidays, seasons and time-of-use periods, as a tariff words them.
 */
@Internal
@NullMarked
package org.ratebook.engine.calendar;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
