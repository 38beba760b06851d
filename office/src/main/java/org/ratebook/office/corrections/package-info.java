/**
 * Meter tests and re-reads, and the correction of bills for a wrong meter, a billing error or unauthorized use. The
 * billed periods are priced again at the rates then in force, as far back as the book allows; the bills stand, and
 * the difference is posted as one entry.
 */
@NullMarked
package org.ratebook.office.corrections;

import org.jspecify.annotations.NullMarked;
