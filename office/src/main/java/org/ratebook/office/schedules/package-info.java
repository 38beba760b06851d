/**
 * Which schedule a service is on: the watch that compares its use with the book's limits and queues transfers, the
 * changes that customers elect, and the charge for resuming service soon after stopping it.
 */
@NullMarked
package org.ratebook.office.schedules;

import org.jspecify.annotations.NullMarked;
