/**
 * Holidays, seasons and time-of-use periods, as a tariff words them.
 */
@NullMarked
package org.ratebook.engine.calendar;

import org.jspecify.annotations.NullMarked;
