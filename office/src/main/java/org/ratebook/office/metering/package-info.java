/**
 * What meters measured, and which periods are ready to bill. Register reads and interval data come in by hand, by route
 * sheet or by file; doubtful and missing ones wait in a review queue. {@link org.ratebook.office.metering.Metering}
 * turns them into each service's unbilled periods, or says why a service is held.
 */
@NullMarked
package org.ratebook.office.metering;

import org.jspecify.annotations.NullMarked;
