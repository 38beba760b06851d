/**
 * Applications for service, from the form to the day that the meter is set. An application opens its account at once,
 * so that a deposit, fees and construction can be paid before there is a service; completing its connect order moves
 * the customer in.
 */
@NullMarked
package org.ratebook.office.applications;

import org.jspecify.annotations.NullMarked;
