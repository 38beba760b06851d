/**
 * Rate schedule changes: the eligibility check that compares a service's usage with the book's limits and proposes
 * transfers, the changes that customers elect, and the charge for resuming service soon after stopping it.
 */
@NullMarked
package org.ratebook.office.schedules;

import org.jspecify.annotations.NullMarked;
