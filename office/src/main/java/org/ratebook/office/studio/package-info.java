/**
 * The rate studio, for setting rates and changing billing systems: drafts of a book, billed history repriced under
 * them, the percentage that meets a revenue target, adoption, each service's cheapest schedule, and the parallel run.
 * Nothing here changes an issued bill.
 */
@NullMarked
package org.ratebook.office.studio;

import org.jspecify.annotations.NullMarked;
